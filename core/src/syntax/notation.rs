//! Which of two spellings the user prefers, so that terms are shown as they would write them.

use crate::value::Value;
use alloc::vec::Vec;

/// Each usual name with its other spelling. The names of a group change together, and the first
/// decides, since `v` and `rest` are also common as variables.
const GROUPS: [&[(&str, &str)]; 6] = [
    &[("TRUE-LISTP", "TLP")],
    &[("CAR", "FIRST"), ("CDR", "REST")],
    &[("EQUAL", "==")],
    &[("IMPLIES", "=>")],
    &[("AND", "^"), ("OR", "V")],
    &[("NOT", "!")],
];

/// For each group, whether the other spelling is the one last used.
#[derive(Clone, Copy, Default)]
pub struct Notation([bool; GROUPS.len()]);

impl Notation {
    /// Follows `form` wherever it shows a preference. Where it has both, the usual name wins.
    pub fn learn(&mut self, form: &Value) {
        let (mut usual, mut other) = ([false; GROUPS.len()], [false; GROUPS.len()]);
        let mut pending = Vec::from([form]);
        while let Some(list) = pending.pop() {
            let head = list.car().symbol_name().unwrap_or_default();
            if head == "QUOTE" {
                continue;
            }
            for (index, group) in GROUPS.iter().enumerate() {
                usual[index] |= head == group[0].0;
                other[index] |= head == group[0].1;
            }
            // The type `:tl` counts as `tlp`.
            other[0] |= list.iter().any(|item| item.symbol_name() == Some("TL"));
            pending.extend(list.iter().filter(|item| item.is_cons()));
        }
        for (index, prefers_other) in self.0.iter_mut().enumerate() {
            *prefers_other = !usual[index] && (other[index] || *prefers_other);
        }
    }

    /// What the user writes in place of `name`, if anything.
    pub fn instead_of(self, name: &str) -> Option<&'static str> {
        let preferred = GROUPS.into_iter().zip(self.0).filter(|group| group.1);
        preferred.flat_map(|group| group.0).find(|pair| pair.0 == name).map(|pair| pair.1)
    }
}
