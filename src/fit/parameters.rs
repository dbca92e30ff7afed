//! Names for the parameters that an estimator or a calibration seeks.

/// A parameter that an estimator or a calibration can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parameter {
    /// κ.
    Kappa,
    /// θ.
    Theta,
    /// σ.
    Sigma,
    /// Today's short rate.
    Rate,
    /// The market price of risk: λ for Vasicek, π for CIR.
    RiskPrice,
    /// γ.
    Gamma,
    /// The κ of a second factor.
    SecondKappa,
    /// Its σ.
    SecondSigma,
    /// The correlation of two factors.
    Rho,
    /// The starting state x₀ of CIR++.
    X0,
}

impl Parameter {
    /// The length of an array with a place for each.
    pub(crate) const COUNT: usize = Self::X0 as usize + 1;
}

/// Some parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ParameterSet(pub(crate) u32);

impl ParameterSet {
    /// Whether the parameter is among them.
    pub const fn contains(self, parameter: Parameter) -> bool {
        self.0 >> parameter as u32 & 1 == 1
    }

    /// Whether there are none.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// These, and the parameter too if it `belongs`.
    pub(crate) const fn with(self, parameter: Parameter, belongs: bool) -> Self {
        Self(self.0 | (belongs as u32) << parameter as u32)
    }

    pub(crate) const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
