//! Names short enough for a sentence or a list. Those from SCL are whole paths.

use super::Model;
use std::collections::HashMap;

/// A path's last two parts, its bay and its item, then its last three.
fn tails(name: &str) -> impl Iterator<Item = &str> {
    name.rmatch_indices('/').skip(1).take(2).map(|(slash, _)| &name[slash + 1..])
}

/// Each name by its shortest tail that no other has.
pub fn brief(names: &[&str]) -> Vec<String> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for tail in names.iter().flat_map(|&name| tails(name).chain([name])) {
        *uses.entry(tail).or_default() += 1;
    }
    names.iter().map(|name| tails(name).find(|tail| uses[tail] == 1).unwrap_or(name).to_owned()).collect()
}

impl Model {
    /// For wording only: logs and stored readings go by the whole names.
    pub fn briefly_named(&self) -> Self {
        let mut model = self.clone();
        for (signal, name) in model.signals.iter_mut().zip(brief(&Vec::from_iter(self.names()))) {
            signal.name = name;
        }
        model
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_keeps_as_much_as_tells_it_from_the_others() {
        let names = ["N/110/Line/Q1", "N/110/Bus/V", "N/10/Bus/V", "S/10/Bus/V", "N/10/T/Q", "T/Q", "35/10", "Q"];
        assert_eq!(brief(&names), ["Line/Q1", "110/Bus/V", "N/10/Bus/V", "S/10/Bus/V", "10/T/Q", "T/Q", "35/10", "Q"]);
    }
}
