#![no_std]

use shortrate::prelude::*;

pub fn prices_and_simulates() -> shortrate::Result<bool> {
    let model = Cir::new(0.2, 0.05, 0.2)?;
    let path = model.path::<13>(0.05, &Simulation::new(1.0, 12)?)?;
    Ok((model.zcb(0.05, 10.0)? - 0.652260835594252).abs() < 1e-14 && path[0] == 0.05 && path[12] != 0.05)
}
