//! Rates on a recombining binomial tree.

/// The nodes of one time step.
pub trait LatticeRow: Copy {
    /// Each node's discount factor for a step of `dt`, from the lowest rate upwards.
    fn discounts(self, dt: f64) -> impl Iterator<Item = f64>;
}
