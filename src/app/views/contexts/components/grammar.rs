//! The parse tree, the rules that made it, and the grammar to edit.

use yew::prelude::*;

use super::editor::{editor, problem};
use super::figure::ModelFigure;
use crate::app::format::words::probability;
use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor};
use crate::app::views::contexts::parse_tree::parse_tree;
use crate::app::widgets::components::{
    AppContext, Column, DisplayRow, Drawing, KeepPrevious, RowSource, Rows, SidePanel,
};
use crate::app::widgets::diagram::Drawable;
use crate::app::widgets::sentence::rule::{grammar_of, rule_of, rule_text};
use crate::compression::method::Status;
use crate::compression::method::registry::arithmetic::RULES;
use crate::compression::model::grammar::{Grammar, PRESETS};

/// It keeps its editor, whatever has been typed there.
pub fn figure(app: &AppContext, snapshot: Option<&Snapshot>, failure: Option<&str>) -> ModelFigure {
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
    let rules = parsed.map(|(snapshot, grammar)| derivation(app, snapshot.clone(), grammar));
    let picture =
        html!(<>{problem(failure)}<KeepPrevious class="contexts-stack" content={tree} /></>);
    let side = html!(<>{editor(app, RULES, "Rules", PRESETS)}<KeepPrevious class="contexts-stack" content={rules} /></>);
    ModelFigure {
        picture: Some(picture),
        side: vec![SidePanel::new("The grammar", Some(side)).wide()],
    }
}

fn derivation(app: &AppContext, snapshot: Snapshot, grammar: Grammar) -> Html {
    let count = if snapshot.is_decoding { snapshot.steps } else { snapshot.trace().steps.len() };
    let follow = snapshot.steps.checked_sub(1);
    let source = RowSource::new(move |index| {
        let trace = snapshot.trace();
        let step = trace.steps.get(index)?;
        let (rule, _) = rule_of(step)?;
        let cells = vec![
            rule_text(&grammar, rule),
            probability(grammar.rules[rule].probability),
            format!("{:.2}", step.cost()),
        ];
        let class = match index + 1 {
            taken if taken == snapshot.steps => "current",
            taken if taken > snapshot.steps => "ahead",
            _ => "",
        };
        Some(DisplayRow { cells, span: Some(trace.span(step)), class, ..DisplayRow::default() })
    });
    let columns = vec![
        Column::new("rule", "symbols rule"),
        Column::new("p", "number narrow"),
        Column::new("bits", "number narrow"),
    ];
    let on_pick = app.dispatch.reform(|index| Action::Move(Cursor::Step(index + 1)));
    html!(<Rows label="Derivation" {columns} {count} {source} {follow} {on_pick} empty="No rule has been read yet." />)
}
