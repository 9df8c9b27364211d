//! The Dictionary view: the current step on top, and the method's tables below.

use yew::prelude::*;

use super::files::FileButtons;
use super::plots::{ratio_plot, sweep_plot};
use super::sliders;
use super::step::step_figure;
use super::trie::TrieFigure;
use super::typed::own_tokens;
use crate::app::views::dictionary::descriptor::{FIND, SHAPE};
use crate::app::views::dictionary::needs::DictionaryData;
use crate::app::widgets::components::{
    AppContext, DataProps, Entry, MethodControls, Panel, Switch, token_table,
};
use crate::app::widgets::dictionary::entries::first_entries;
use crate::app::widgets::dictionary::lazy_table::LazyTable;
use crate::app::widgets::sentence::token::early_code;
use crate::compression::method::TokenKind;

#[component]
pub fn Body(DataProps { app, data }: &DataProps<DictionaryData>) -> Html {
    let (state, method) = (&app.state, app.state.leading_spec().method());
    let Some(tokens) = method.tokens() else { return Html::default() };
    let at_step = data.snapshot.as_ref().zip(data.rotations.as_ref());
    let step = at_step.map(|(snapshot, rotations)| step_figure(app, snapshot, rotations.as_ref()));
    let (layout, others) = panels(app, data, tokens);
    html! {
        <>
            <div class="controls dictionary-controls">
                <MethodControls app={app.clone()} />
                {sliders::sliders(app)}
                if method.file.is_some() { <FileButtons app={app.clone()} /> }
                if state.is_decoding() { {own_tokens(app, data, tokens)} }
            </div>
            <div class={classes!("panels", "dictionary", layout)}>
                {for [panel("This step", "step", step)].into_iter().chain(others)}
            </div>
        </>
    }
}

/// A panel's class names its area in the layout.
fn panel(title: &'static str, class: &'static str, content: Option<Html>) -> Html {
    html!(<Panel key={title} {title} {class} {content} />)
}

/// The layout, and the panels below the step's.
fn panels(app: &AppContext, data: &DictionaryData, tokens: TokenKind) -> (&'static str, Vec<Html>) {
    let (state, snapshot) = (&app.state, data.snapshot.as_ref());
    let table = |table: &Option<LazyTable>, label, empty| {
        table.clone().map(|it| token_table(app, it, label, empty))
    };
    let not_found = if state.spelled(FIND).is_empty() {
        "Nothing yet."
    } else {
        "No row has that text or code."
    };
    let chief = |title: &'static str| {
        let controls =
            html!(<Entry label="Find" value={state.setting(FIND)} on_change={app.setter(FIND)} />);
        let callout = snapshot.and_then(early_code).map(|it| html!(<p class="callout">{it}</p>));
        let content = table(&data.chief, title, not_found)
            .map(|it| html!(<>{it}{callout.unwrap_or_default()}</>));
        html!(<Panel key={title} {title} class="chief" {controls} {content} />)
    };
    let trie = data.trie.clone().map(|trie| html!(<TrieFigure {trie} />));
    match tokens {
        TokenKind::Triples | TokenKind::Matches => {
            let sweep = panel(
                "Size against window",
                "corner",
                data.sweep.as_ref().map(|it| sweep_plot(state, it)),
            );
            if state.is_decoding() {
                return ("wide-table", vec![chief("Tokens"), sweep]);
            }
            let tried = table(&data.side, "Candidates", "The hash chains offered nothing here.");
            ("two-by-two", vec![chief("Tokens"), panel("Candidates", "side", tried), sweep])
        }
        TokenKind::Deflate => {
            let blocks = panel("Blocks", "corner", table(&data.blocks, "Blocks", ""));
            let codes =
                table(&data.side, "Huffman codes", "Only a block that is compressed has codes.");
            (
                "two-by-two",
                vec![chief("Tokens"), blocks, panel("This block's Huffman codes", "side", codes)],
            )
        }
        TokenKind::Pairs => ("tall-side", vec![chief("Phrases"), panel("Trie", "side", trie)]),
        TokenKind::Codes | TokenKind::ZCodes => {
            let entries = snapshot.zip(table(&data.side, "Dictionary entries", not_found));
            let entries = entries.map(|(snapshot, table)| {
                html!(<><p class="hint">{first_entries(snapshot.trace().alphabet())}</p>{table}</>)
            });
            let controls = html!(<Switch app={app.clone()} setting={SHAPE.untyped()} />);
            let ratio = snapshot
                .zip(data.ratio.clone())
                .map(|(snapshot, series)| ratio_plot(snapshot, series));
            let panels = vec![
                chief(if state.is_decoding() { "Decoder" } else { "Encoder and decoder" }),
                html!(<Panel key="Dictionary" title="Dictionary" class="side" {controls} content={entries.or(trie)} />),
                panel("Compression ratio", "corner", ratio),
            ];
            (if tokens == TokenKind::Codes { "tall-side" } else { "two-by-two" }, panels)
        }
        TokenKind::Rotations => {
            let rotations = table(&data.chief, "Sorted rotations", "Nothing yet.");
            ("tall-table", vec![panel("Sorted rotations", "chief", rotations)])
        }
    }
}
