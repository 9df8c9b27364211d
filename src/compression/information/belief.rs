//! A table that is believed, set beside the true one, symbol by symbol.

use crate::model::typed_table::{NumberStyle, TableMistake, TableReading, TypedTable};
use crate::text::visible_bytes;

/// Both tables have the same names in the same order, so either may have counts of 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Belief {
    pub truth: TypedTable,
    pub believed: TypedTable,
}

impl Belief {
    /// With nothing typed, all the symbols are believed to be equally likely. Bare numbers go to them in order.
    pub fn read(truth: &TypedTable, typed: &str) -> Result<Self, TableMistake> {
        let mut truth = truth.clone();
        if typed.trim().is_empty() {
            let (counts, style) = (vec![1; truth.names.len()], NumberStyle::Fractions);
            return Ok(Self { believed: TypedTable { counts, style, ..truth.clone() }, truth });
        }
        let TableReading { mut table, left_out, .. } = TypedTable::readings(typed)?.remove(0);
        let given = table.names.len() + left_out.len();
        let refuse = |cause: String| Err(TableMistake { span: 0..0, cause, rescaled: None });
        // The reader names bare numbers a, b, c and so on, which may be the truth's names too.
        let is_bare = table.names.iter().all(|name| !typed.contains(name.as_str()) || name == "e");
        let has_name = |name: &String| table.names.contains(name) || left_out.contains(name);
        let is_lettered = truth.names.is_sorted() && truth.names.iter().all(has_name);
        if is_bare && !is_lettered {
            if given != truth.names.len() {
                let wanted = truth.names.len();
                return refuse(format!(
                    "it has {given} numbers, and the truth has {wanted} symbols"
                ));
            }
            let place = |name: &String| {
                (0..given).position(|index| TypedTable::usual_name(index, given) == *name)
            };
            table.names =
                table.names.iter().filter_map(place).map(|it| truth.names[it].clone()).collect();
        } else if let Some(name) = truth.names.iter().find(|name| !has_name(name)) {
            let name = visible_bytes(name.as_bytes());
            return refuse(format!(
                "“{name}” is missing. Give it 0, to believe that it never comes"
            ));
        }
        for name in &table.names {
            if !truth.names.contains(name) {
                truth.names.push(name.clone());
                truth.counts.push(0);
            }
        }
        let count =
            |name| table.names.iter().position(|it| it == name).map_or(0, |it| table.counts[it]);
        let (names, counts) = (truth.names.clone(), truth.names.iter().map(count).collect());
        Ok(Self { believed: TypedTable { names, counts, style: table.style }, truth })
    }
}
