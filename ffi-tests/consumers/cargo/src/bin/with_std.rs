fn main() -> Result<(), Box<dyn std::error::Error>> {
    assert!(consumer::prices_and_simulates()?);
    Ok(())
}
