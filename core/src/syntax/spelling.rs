//! "Did you mean".

use alloc::vec::Vec;

/// The candidate that `name` most likely misspells. Of equally near ones, the first wins.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = match name.len() {
        0..=2 | 64.. => return None,
        3..=4 => 1,
        5..=9 => 2,
        _ => 3,
    };
    candidates
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= allowed)
        .map(|candidate| (distance(name.as_bytes(), candidate.as_bytes()), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// Edits between two words, where swapping neighbours is one edit.
fn distance(left: &[u8], right: &[u8]) -> usize {
    let mut rows: Vec<Vec<usize>> = Vec::from([(0..=right.len()).collect()]);
    for (i, a) in left.iter().enumerate() {
        let mut row = Vec::from([i + 1]);
        for (j, b) in right.iter().enumerate() {
            let replace = rows[i][j] + usize::from(!a.eq_ignore_ascii_case(b));
            let mut best = replace.min(rows[i][j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && *a == right[j - 1] && left[i - 1] == *b {
                best = best.min(rows[i - 1][j - 1] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[left.len()][right.len()]
}
