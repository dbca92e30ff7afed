//! Nelder and Mead's search, which needs no derivatives and knows nothing of the library's.

const MAX_STEPS: usize = 600;

type Vertex = (Vec<f64>, f64);

/// The highest point found from `start`, with first steps of `sizes`. NaN counts as the lowest value.
pub fn maximise(f: &dyn Fn(&[f64]) -> f64, start: &[f64], sizes: &[f64]) -> Vertex {
    let vertex = |x: Vec<f64>| {
        let value = f(&x);
        (x, if value.is_finite() { value } else { f64::MIN })
    };
    let between = |a: &[f64], b: &[f64], share: f64| {
        vertex(a.iter().zip(b).map(|(a, b)| a + share * (b - a)).collect())
    };
    let n = start.len();
    let corner = |i| vertex((0..n).map(|j| start[j] + if i == j { sizes[j] } else { 0.0 }).collect());
    let mut simplex: Vec<Vertex> = (0..=n).map(corner).collect();
    for _ in 0..MAX_STEPS {
        simplex.sort_by(|a, b| b.1.total_cmp(&a.1));
        if simplex[0].1 - simplex[n].1 < 1e-8 {
            break;
        }
        let centre: Vec<f64> =
            (0..n).map(|j| simplex[..n].iter().map(|(x, _)| x[j]).sum::<f64>() / n as f64).collect();
        let reflected = between(&centre, &simplex[n].0, -1.0);
        if reflected.1 > simplex[0].1 {
            let expanded = between(&centre, &simplex[n].0, -2.0);
            simplex[n] = if expanded.1 > reflected.1 { expanded } else { reflected };
        } else if reflected.1 > simplex[n - 1].1 {
            simplex[n] = reflected;
        } else {
            let contracted = between(&centre, &simplex[n].0, 0.5);
            if contracted.1 > simplex[n].1 {
                simplex[n] = contracted;
            } else {
                simplex = simplex.iter().map(|(x, _)| between(&simplex[0].0, x, 0.5)).collect();
            }
        }
    }
    simplex.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
}
