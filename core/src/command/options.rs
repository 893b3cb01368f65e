//! Taking a command's arguments apart.

use crate::syntax::{Error, Result, closest, show};
use crate::value::Value;
use alloc::{format, vec::Vec};

/// Keyword options, and the other arguments among which they stood.
#[derive(Default)]
pub struct Options<'a> {
    pub positional: Vec<&'a Value>,
    pub pairs: Vec<(&'a str, &'a Value)>,
}

impl<'a> Options<'a> {
    /// `known` holds the options' names in upper case. A last keyword that is none of them is an
    /// ordinary argument, as a function's body may be a keyword.
    pub fn split(list: &'a Value, known: &[&str]) -> Result<Options<'a>> {
        let (mut options, mut items) = (Options::default(), list.iter());
        while let Some(item) = items.next() {
            let Some(name) = keyword(item) else {
                options.positional.push(item);
                continue;
            };
            match (known.contains(&name), items.next()) {
                (true, Some(value)) => options.pairs.push((name, value)),
                (true, None) => return Err(fault(item, "needs a value after it.")),
                (false, None) => options.positional.push(item),
                (false, Some(_)) => {
                    let error = fault(item, "is not an option here.");
                    return Err(suggesting(error, ":", closest(name, known.iter().copied())));
                }
            }
        }
        Ok(options)
    }

    /// Like `split`, where nothing but options may stand.
    pub fn only(list: &'a Value, known: &[&str]) -> Result<Options<'a>> {
        let options = Options::split(list, known)?;
        match options.positional.first() {
            None => Ok(options),
            Some(stray) => Err(fault(stray, "stands where only an option, such as :hints, can.")
                .help("Check the parentheses before it.")),
        }
    }

    pub fn get(&self, name: &str) -> Option<&'a Value> {
        self.pairs.iter().find(|pair| pair.0 == name).map(|pair| pair.1)
    }

    /// The value, or `nil` if the option is absent.
    pub fn value(&self, name: &str) -> &'a Value {
        self.get(name).unwrap_or(&Value::Nil)
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.get(name).map(|value| !value.is_nil())
    }

    /// The values of all options with one of these names, in order.
    pub fn all(&self, names: &[&str]) -> Vec<Value> {
        self.pairs
            .iter()
            .filter(|pair| names.contains(&pair.0))
            .map(|pair| pair.1.clone())
            .collect()
    }
}

/// "`culprit` `complaint`", located at the culprit.
pub fn fault(culprit: &Value, complaint: &str) -> Error {
    Error::new(format!("{} {complaint}", show(culprit))).at(culprit)
}

pub fn suggesting(error: Error, prefix: &str, guess: Option<&str>) -> Error {
    match guess {
        Some(guess) => error.help(format!("Did you mean {prefix}{}?", guess.to_lowercase())),
        None => error,
    }
}

/// The error for a form that does not have the shape of `usage`.
pub fn misshapen(form: &Value, usage: &str) -> Error {
    Error::new(format!("This {} does not have the right parts.", show(form.car())))
        .help(format!("Write it as {usage}."))
        .at(form)
}

/// The arguments of a form that takes exactly `N`.
pub fn exactly<'a, const N: usize>(form: &'a Value, usage: &str) -> Result<[&'a Value; N]> {
    form.cdr().iter().collect::<Vec<_>>().try_into().map_err(|_| misshapen(form, usage))
}

/// The first `N` arguments of a form, and the list of the others.
pub fn leading<'a, const N: usize>(
    form: &'a Value,
    usage: &str,
) -> Result<([&'a Value; N], &'a Value)> {
    let (mut first, mut rest) = ([&Value::Nil; N], form.cdr());
    for slot in &mut first {
        (*slot, rest) = rest.as_cons().ok_or_else(|| misshapen(form, usage))?;
    }
    Ok((first, rest))
}

pub fn keyword(value: &Value) -> Option<&str> {
    value.as_symbol().filter(|symbol| symbol.is_keyword()).map(|symbol| symbol.name())
}

/// The spelling of a form's operator, in whatever package.
pub fn head(form: &Value) -> &str {
    form.car().as_symbol().map_or("", |symbol| symbol.name())
}

/// `x` for `'x`, and anything else as it is.
pub fn unquoted(form: &Value) -> &Value {
    if head(form) == "QUOTE" { form.nth(1) } else { form }
}
