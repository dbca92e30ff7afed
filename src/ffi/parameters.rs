//! Names and bounds for the parameters that an estimator or a calibration seeks.

/// Parameters of an estimate or a calibration, as bits of a set.
pub const SR_KAPPA: u32 = 1;
pub const SR_THETA: u32 = 2;
pub const SR_SIGMA: u32 = 4;
pub const SR_RATE: u32 = 8;
pub const SR_RISK_PRICE: u32 = 16;
pub const SR_GAMMA: u32 = 32;
pub const SR_SECOND_KAPPA: u32 = 64;
pub const SR_SECOND_SIGMA: u32 = 128;
pub const SR_RHO: u32 = 256;
pub const SR_X0: u32 = 512;

/// Equal bounds hold a parameter fixed.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_bounds {
    pub low: f64,
    pub high: f64,
}
