//! The terse form of a table, in which every symbol is one character: `a=1/2 b.25 ,=25%`.

use super::rows::TypedRow;
use super::table::ALIASES;
use crate::model::weights;

pub fn rows(source: &str) -> Option<Vec<TypedRow>> {
    let (mut rows, mut rest) = (Vec::new(), source.trim());
    while let Some(first) = rest.chars().next() {
        let alias = ALIASES.iter().find(|it| rest.starts_with(it.0));
        let (name, after) = rest.split_at(alias.map_or(first.len_utf8(), |it| it.0.len()));
        let after = after.trim_start();
        let after = after.strip_prefix(['=', ':']).unwrap_or(after).trim_start();
        rest = after.trim_start_matches(|it| matches!(it, '0'..='9' | '.' | '/' | '%'));
        let number = &after[..after.len() - rest.len()];
        let (weight, is_fraction) = (weights::read_above_zero(number).ok()?, number.contains('/'));
        rows.push(TypedRow { name: name.into(), span: 0..0, weight, is_fraction });
        rest = rest.strip_prefix([',', ';']).unwrap_or(rest).trim_start();
    }
    (!rows.is_empty()).then_some(rows)
}
