//! The parse tree, the rules that made it, and the grammar to edit.

use yew::prelude::*;

use super::drawing::Drawing;
use super::editor::{editor, problem};
use crate::method::Status;
use crate::model::grammar::{Grammar, PRESETS};
use crate::page::contexts::parse_tree::{choice, grammar_of, parse_tree, rule_text};
use crate::page::words::probability;
use crate::page::{Action, Cursor, Look};
use crate::web::parts::{Column, Row, RowSource, Rows, Steady};
use crate::web::scene::Scene;

pub fn figure(scene: &Scene, look: Option<&Look>) -> Html {
    // Half-typed text seldom parses. The last tree stays, dimmed, until it does.
    let parsed =
        look.filter(|look| look.is_decoding || !matches!(look.trace().status, Status::Failed(_)));
    let parsed = parsed.and_then(|look| Some((look, grammar_of(look)?)));
    let tree = parsed.as_ref().map(|(look, grammar)| {
        let (diagram, part) = parse_tree(look, grammar);
        let hint = part.unwrap_or("Each name shows the bits that its rule cost.".into());
        html!(<><p class="hint">{hint}</p><Drawing label="Parse tree" {diagram} /></>)
    });
    let rules = parsed.map(|(look, grammar)| derivation(scene, look.clone(), grammar));
    html! {
        <div class="contexts-pair wide-side">
            <div class="contexts-stack">{problem(scene)}<Steady class="contexts-stack" content={tree} /></div>
            <div class="contexts-stack">
                {editor(scene, "grammar", "Rules", PRESETS)}
                <Steady class="contexts-stack" content={rules} />
            </div>
        </div>
    }
}

fn derivation(scene: &Scene, look: Look, grammar: Grammar) -> Html {
    let count = if look.is_decoding { look.steps } else { look.trace().steps.len() };
    let follow = look.steps.checked_sub(1);
    let source = RowSource::new(move |index| {
        let trace = look.trace();
        let step = trace.steps.get(index)?;
        let (rule, _) = choice(step)?;
        let cells = vec![
            rule_text(&grammar, rule),
            probability(grammar.rules[rule].probability),
            format!("{:.2}", step.cost()),
        ];
        let class = match index + 1 {
            taken if taken == look.steps => "current",
            taken if taken > look.steps => "ahead",
            _ => "",
        };
        Some(Row { cells, span: Some(trace.span(step)), class, ..Row::default() })
    });
    let columns = vec![
        Column::new("rule", "symbols rule"),
        Column::new("p", "number narrow"),
        Column::new("bits", "number narrow"),
    ];
    let on_pick = scene.dispatch.reform(|index| Action::Move(Cursor::Step(index + 1)));
    html!(<Rows label="Derivation" {columns} {count} {source} {follow} {on_pick} empty="No rule has been read yet." />)
}
