//! A proof as a story to read from top to bottom.

use super::printable;
use crate::collections::{Map, Set};
use crate::report::wire::{Event, Step};
use alloc::{format, string::String};

const WIDTH: usize = 78;

/// It holds a goal back until something happens to it, so that the two stand together.
#[derive(Default)]
pub struct Transcript {
    waiting: Map<u32, String>,
    last_sentence: String,
}

impl Transcript {
    /// What to print for the next event, in whole lines.
    pub fn tell(&mut self, Event { sentence, step, .. }: &Event) -> String {
        let (goal, words) = match step {
            Step::GoalOpened { goal, name, formula, .. } => {
                self.waiting.insert(*goal, titled(name, formula));
                return String::new();
            }
            Step::GoalTested { .. } if *sentence == self.last_sentence => return String::new(),
            Step::ProofStarted { within, .. } => {
                if within.is_none() {
                    self.waiting.clear();
                }
                (None, format!("\n== {sentence}\n"))
            }
            Step::InductionChosen { goal, scheme, .. } => {
                (Some(goal), titled(&format!("\n{sentence}"), scheme))
            }
            Step::ProcessApplied { goal, rules, .. } => {
                let rules = rules.iter().map(|rule| format!("(:{} {})", rule.class, rule.name));
                (Some(goal), titled(sentence, &filled(rules.collect())))
            }
            Step::GoalTested { goal, .. }
            | Step::Pooled { goal, .. }
            | Step::Subsumed { goal, .. } => (Some(goal), titled(sentence, "")),
            Step::ProofFinished { .. } => (None, format!("\n{sentence}\n")),
            _ => (None, titled(sentence, "")),
        };
        self.last_sentence.clone_from(sentence);
        let opening = goal.and_then(|goal| self.waiting.swap_remove(goal));
        printable(&(opening.map(|goal| format!("\n{goal}")).unwrap_or_default() + &words))
    }
}

fn titled(title: &str, body: &str) -> String {
    body.lines().fold(title.into(), |text: String, line| text + "\n  " + line) + "\n"
}

/// As many items on each line as fit.
fn filled(items: Set<String>) -> String {
    let (mut text, mut room) = (String::new(), WIDTH);
    for item in items {
        if !text.is_empty() {
            text.push(if item.len() < room { ' ' } else { '\n' });
            room = if item.len() < room { room - 1 } else { WIDTH };
        }
        room = room.saturating_sub(item.len());
        text += &item;
    }
    text
}
