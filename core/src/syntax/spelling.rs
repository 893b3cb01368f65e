//! "Did you mean".

/// Longer names get no suggestion.
const LONGEST: usize = 60;
const MOST_EDITS: usize = 3;

/// The candidate that `name` most likely misspells. Of equally near ones, the first wins.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let near = candidates.into_iter().filter_map(|other| Some((edits(name, other)?, other)));
    near.min_by_key(|(edits, _)| *edits).map(|(_, candidate)| candidate)
}

/// Whether `name` may be a misspelling of `candidate`.
pub fn is_near(name: &str, candidate: &str) -> bool {
    edits(name, candidate).is_some()
}

/// The edits between two words, if they are few for their length. Swapping neighbours is one edit.
fn edits(name: &str, candidate: &str) -> Option<usize> {
    let allowed = match name.len() {
        3..=4 => 1,
        5..=9 => 2,
        10..=LONGEST => MOST_EDITS,
        _ => return None,
    };
    if name == candidate || candidate.len().abs_diff(name.len()) > allowed {
        return None;
    }
    let (left, right) = (name.as_bytes(), candidate.as_bytes());
    let mut above: [u8; LONGEST + MOST_EDITS + 1] = core::array::from_fn(|column| column as u8);
    let mut two_above = above;
    for (i, a) in left.iter().enumerate() {
        let mut row = above;
        row[0] += 1;
        for (j, b) in right.iter().enumerate() {
            let replace = above[j] + u8::from(!a.eq_ignore_ascii_case(b));
            row[j + 1] = replace.min(above[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && *a == right[j - 1] && left[i - 1] == *b {
                row[j + 1] = row[j + 1].min(two_above[j - 1] + 1);
            }
        }
        if row[..=right.len()].iter().all(|&edits| usize::from(edits) > allowed) {
            return None;
        }
        (two_above, above) = (above, row);
    }
    Some(usize::from(above[right.len()])).filter(|edits| *edits <= allowed)
}
