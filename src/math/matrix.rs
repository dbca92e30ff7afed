//! Small symmetric positive-definite matrices.

pub type Matrix<const N: usize> = [[f64; N]; N];

/// The inverse, by sweeping each pivot in turn. `None` unless the matrix is positive definite.
pub fn invert<const N: usize>(mut matrix: Matrix<N>) -> Option<Matrix<N>> {
    for k in 0..N {
        let pivot_row = matrix[k];
        let pivot = pivot_row[k];
        if !(pivot > 0.0 && pivot.is_finite()) {
            return None;
        }
        for (i, row) in matrix.iter_mut().enumerate() {
            // The pivot's own row is only scaled. Each other row loses a multiple of it.
            let factor = if i == k { 1.0 } else { -row[k] } / pivot;
            let kept = if i == k { [0.0; N] } else { *row };
            *row = core::array::from_fn(|j| if j == k { factor } else { factor * pivot_row[j] + kept[j] });
        }
    }
    Some(matrix)
}

pub fn dot<const N: usize>(a: &[f64; N], b: &[f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The sum of one of the widest vectors, in an order that every width can follow.
#[inline(always)]
pub fn pairwise_sum([a, b, c, d, e, f, g, h]: [f64; 8]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}

/// `outer`·`inner`·`outer`ᵀ for a symmetric `inner`.
pub fn sandwich<const M: usize, const N: usize>(outer: &[[f64; N]; M], inner: &Matrix<N>) -> Matrix<M> {
    let inner_times = |vector: &[f64; N]| inner.map(|row| dot(&row, vector));
    outer.map(|left| outer.map(|right| dot(&left, &inner_times(&right))))
}

/// Adds the outer product of `vector` with itself.
pub fn add_outer<const N: usize>(matrix: &mut Matrix<N>, vector: &[f64; N]) {
    for (row, a) in matrix.iter_mut().zip(vector) {
        row.iter_mut().zip(vector).for_each(|(cell, b)| *cell += a * b);
    }
}

/// `x` with `by` added to one element.
pub fn moved<const N: usize>(x: [f64; N], index: usize, by: f64) -> [f64; N] {
    core::array::from_fn(|i| if i == index { x[i] + by } else { x[i] })
}
