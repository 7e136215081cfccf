//! Names short enough to stand beside their symbols. Those from SCL are whole paths.

use crate::switchgear::Scheme;
use crate::ui::charts::fitted;

const LONGEST_LABEL: f64 = 120.0;
const LONGEST_BUSBAR_NAME: f64 = 170.0;

fn is_path(name: &str) -> bool {
    name.split('/').count() >= 3
}

pub fn item_label(name: &str) -> String {
    // A name like 35/10 is no path.
    let is_cut = is_path(name) || name.contains(|c: char| c.is_alphabetic());
    fitted(name.rsplit('/').next().filter(|last| is_cut && !last.is_empty()).unwrap_or(name), LONGEST_LABEL)
}

/// The bay in a path of substation, voltage level, bay and item.
pub fn bay_of(name: &str) -> Option<&str> {
    name.rsplit('/').nth(1).filter(|_| is_path(name))
}

/// A path's voltage level and bay say more than the node's own name.
pub fn busbar_label(scheme: &Scheme, node: usize) -> String {
    let parts: Vec<&str> = scheme.nodes[node].rsplit('/').collect();
    let name =
        if is_path(&scheme.nodes[node]) { format!("{} {}", parts[2], parts[1]) } else { scheme.nodes[node].clone() };
    fitted(&name, LONGEST_BUSBAR_NAME)
}

pub fn substation_of(name: &str) -> Option<&str> {
    name.split('/').next().filter(|_| is_path(name))
}
