//! The parse tree, the rules that made it, and the grammar to edit.

use yew::prelude::*;

use super::editor::{editor, problem};
use super::figure::ModelFigure;
use crate::app::format::table::Row;
use crate::app::format::words::probability;
use crate::app::runtime::Snapshot;
use crate::app::views::contexts::parse_tree::parse_tree;
use crate::app::widgets::components::{Drawing, Form, KeepPrevious, SidePanel, step_rows};
use crate::app::widgets::diagram::Drawable;
use crate::app::widgets::sentence::rule::{grammar_of, rule_of, rule_text};
use crate::app::widgets::step_table::{step_row, trace_table};
use crate::compression::method::Status;
use crate::compression::method::registry::arithmetic::RULES;
use crate::compression::model::grammar::{Grammar, PRESETS};

/// It keeps its editor, whatever has been typed there.
pub fn figure(form: &Form, snapshot: Option<&Snapshot>, failure: Option<&str>) -> ModelFigure {
    // Half-typed text seldom parses. The last tree stays, dimmed, until it does.
    let parsed = snapshot.filter(|snapshot| {
        snapshot.is_decoding || !matches!(snapshot.trace().status, Status::Failed(_))
    });
    let parsed = parsed.and_then(|snapshot| Some((snapshot, grammar_of(snapshot)?)));
    let tree = parsed.as_ref().map(|(snapshot, grammar)| {
        let (diagram, part) = parse_tree(snapshot, grammar);
        let hint = part.unwrap_or("Each name shows the bits that its rule cost.".into());
        html!(<><p class="hint">{hint}</p><Drawing label="Parse tree" picture={Drawable::Diagram(diagram)} /></>)
    });
    let rules = parsed.map(|(snapshot, grammar)| derivation(form, snapshot.clone(), grammar));
    let picture =
        html!(<>{problem(failure)}<KeepPrevious class="contexts-stack" content={tree} /></>);
    let side = html!(<>{editor(form, RULES, "Rules", PRESETS)}<KeepPrevious class="contexts-stack" content={rules} /></>);
    ModelFigure {
        picture: Some(picture),
        side: vec![SidePanel::new("The grammar", Some(side)).wide()],
    }
}

fn derivation(form: &Form, snapshot: Snapshot, grammar: Grammar) -> Html {
    let count = if snapshot.is_decoding { snapshot.steps } else { snapshot.trace().steps.len() };
    const COLUMNS: &[(&str, &str)] =
        &[("rule", "symbols rule"), ("p", "number narrow"), ("bits", "number narrow")];
    let taken = snapshot.steps;
    let table = trace_table(&snapshot, COLUMNS, count, move |trace, index| {
        let step = trace.steps.get(index)?;
        let (rule, _) = rule_of(step)?;
        let cells = vec![
            rule_text(&grammar, rule),
            probability(grammar.rules[rule].probability),
            format!("{:.2}", step.cost()),
        ];
        let row = step_row(trace, index, taken, cells);
        Some(if index < taken { row } else { Row { class: "ahead", ..row } })
    });
    step_rows(
        &form.dispatch,
        table.following(taken.checked_sub(1)),
        "Derivation",
        "No rule has been read yet.",
    )
}
