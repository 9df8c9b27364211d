//! Twin: typed ranks, and the identical model turning them back into text.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::figures::tries;
use super::view::{excuse, primer_is};
use crate::app::browser::assets::Primer;
use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::state::Cursor;
use crate::app::views::guess::twin::{Twin, tables_of};
use crate::app::views::guess::typed::{self, BadRank, MOST_COPIED};
use crate::app::widgets::components::{
    AppProps, Column, Entry, EntryKind, KeepPrevious, MethodControls, Panel, Row, RowSource, Rows,
    next_guesses,
};
use crate::compression::method::{Status, Trace};

/// Only the end of a text longer than this many bytes is written out.
const LONGEST_SHOWN: usize = 2 * MOST_COPIED;

#[component]
pub fn TwinPanels(AppProps { app }: &AppProps) -> Html {
    let spec = app.runnable(app.state.leading_spec());
    let sent = app.encoded(&spec);
    let ranks = AttrValue::from(app.state.setting("ranks").to_owned());
    let twin = use_memo((spec, tables_of(&sent.borrow())), |(spec, tables)| {
        RefCell::new(Twin::new(spec.clone(), tables.clone()))
    });
    twin.borrow_mut().set_ranks(typed::read(&ranks));
    if !primer_is(app, Primer::Loading) {
        app.bench.pace(|| twin.borrow_mut().work());
    }
    let snapshot = Snapshot::new(twin.borrow().trace.clone(), Cursor::End, true, &app.bench);
    let excuse = excuse(app, &twin.borrow().trace.borrow().status);

    let copy = match sent.borrow().symbols().len() {
        ..=MOST_COPIED => "Use the ranks of the text above".into(),
        _ => format!("Use the first {} ranks of the text above", grouped(MOST_COPIED)),
    };
    let is_ready = sent.borrow().is_settled() || sent.borrow().steps.len() > MOST_COPIED;
    let onclick = app.setter("ranks").reform(move |_| typed::write(&sent.borrow()));
    let outcome = snapshot.as_ref().map(|snapshot| outcome(&ranks, &snapshot.trace()));
    let content = html! {
        <>
            <Entry label="Ranks" value={ranks} shape={EntryKind::Lines} placeholder="1 1 1 5 1 1 2" on_change={app.setter("ranks")} />
            <div class="controls"><button disabled={!is_ready} {onclick}>{copy}</button><p class="hint">{excuse}</p></div>
            <KeepPrevious class="panel-body" content={outcome} />
        </>
    };
    let next = snapshot.as_ref().and_then(|snapshot| match snapshot.trace().status {
        Status::Failed(_) => Some(Html::default()),
        _ => next_guesses(snapshot),
    });
    let controls = html!(<MethodControls app={app.clone()} is_compact=true />);
    html! {
        <div class="guess-twin panels">
            <Panel title="Twin" {controls} {content} />
            <Panel title="Its guesses so far" content={snapshot.map(|_| turns(twin))} />
            <Panel title="Next guesses" content={next} />
        </div>
    }
}

/// The twin's text, after the reason why it stopped early if it did.
fn outcome(ranks: &str, trace: &Trace) -> Html {
    let problem = typed::mistake(ranks, trace.steps.len(), trace.alphabet().size());
    let problem = problem.filter(|_| trace.status == Status::Done).map(pointer);
    let bytes = trace.reading.bytes();
    let cut = bytes.len().saturating_sub(LONGEST_SHOWN);
    let text = if cut > 0 { "…" } else { "" }.to_owned() + &String::from_utf8_lossy(&bytes[cut..]);
    html! {
        <>
            if let Some(problem) = problem { <p class="problem twin-problem" role="alert">{problem}</p> }
            <p class="hint">{"The twin writes"}</p>
            <div class="twin-text" role="status" tabindex="0" aria-label="The twin writes"><p dir="auto">{text}</p></div>
        </>
    }
}

fn pointer(BadRank { before, bad, after, message }: BadRank) -> Html {
    html!(<><span class="symbols">{before}{" "}<mark>{bad}</mark>{" "}{after}</span>{message}</>)
}

fn turns(twin: Rc<RefCell<Twin>>) -> Html {
    let count = twin.borrow().turns.len();
    let source = RowSource::new(move |index| {
        let twin = twin.borrow();
        let (turn, trace) = (twin.turns.get(index)?, twin.trace.borrow());
        Some(Row {
            cells: vec![turn.rank.to_string(), trace.alphabet().show(&[turn.right])],
            drawn: vec![(1, tries(turn, trace.alphabet()))],
            class: if index + 1 == count { "current" } else { "" },
            ..Row::default()
        })
    });
    let columns = vec![Column::new("rank", "number narrow"), Column::new("guesses", "")];
    let empty = "Each rank that you type tells the twin how many guesses to make.";
    html!(<Rows label="The twin's guesses" {columns} {count} {source} follow={count.checked_sub(1)} {empty} />)
}
