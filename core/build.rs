//! Lists the library's files for `include_str!`, in the order that `library/order.txt` gives.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=library/order.txt");
    let entries: Vec<String> = fs::read_to_string("library/order.txt")?
        .split_whitespace()
        .map(|file| {
            let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/library/", {file:?})"#);
            format!("({file:?}, include_str!({path}))")
        })
        .collect();
    let table = format!("&[{}]", entries.join(",\n"));
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("library.rs"), table)?)
}
