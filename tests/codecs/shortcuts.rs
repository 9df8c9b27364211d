//! A model that hands a coder one row without listing the rest must hand it the row of its whole table.

use surprisal::compression::model::{FrequencyTable, Model, Outcome};

use crate::support::*;

/// Checks the table at the end of `path`, and every table that it leads to.
fn check_tables(model: &dyn Model, path: &[usize]) {
    let (mut whole, mut room) = (FrequencyTable::default(), FrequencyTable::default());
    model.tabulate(path, &mut whole);
    for choice in whole.choices().filter(|choice| choice.share.count > 0) {
        for count in [choice.share.below, choice.share.below + choice.share.count - 1] {
            let mut aim = |total| {
                assert_eq!(total, whole.total());
                count
            };
            assert_eq!(model.choice_at(path, &mut aim, &mut room), Some(choice));
        }
        match choice.outcome {
            Outcome::Symbol(symbol) => {
                for stage in 0..=path.len() {
                    let found = model.choice_for(&path[..stage], symbol, &mut room);
                    // Without exclusion, a longer context may offer the same symbol.
                    model.tabulate(&path[..stage], &mut room);
                    assert_eq!(found, room.choice_for(symbol));
                }
            }
            _ => check_tables(model, &[path, &[choice.row]].concat()),
        }
    }
}

#[test]
fn one_row_is_the_row_of_the_whole_table() {
    for method in all_methods().filter(|method| method.is_model()) {
        check(20, (any_spec(method), any_text()), |(spec, text)| {
            let trace = encoded(&spec, &text);
            check_tables(probe_at(&trace, trace.symbols().len()).model(), &[]);
        });
    }
}
