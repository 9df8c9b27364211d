//! Twin: typed ranks, and the identical model turning them back into text.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::figures::tries;
use super::{excuse, primer_is};
use crate::method::{Status, Trace};
use crate::page::guess::twin::{Twin, tables_of};
use crate::page::guess::typed::{self, MOST_COPIED, Mistake};
use crate::page::words::grouped;
use crate::page::{Cursor, Look};
use crate::web::assets::Primer;
use crate::web::parts::{
    Column, Entry, MethodControls, Panel, Row, RowSource, Rows, Shape, Steady, next_guesses,
};
use crate::web::scene::SceneProps;

/// Only the end of a text longer than this many bytes is written out.
const LONGEST_SHOWN: usize = 2 * MOST_COPIED;

#[component]
pub fn TwinPanels(SceneProps { scene }: &SceneProps) -> Html {
    let spec = scene.runnable(scene.state.leading_spec());
    let sent = scene.encoded(&spec);
    let ranks = AttrValue::from(scene.state.setting("ranks").to_owned());
    let twin = use_memo((spec, tables_of(&sent.borrow())), |(spec, tables)| {
        RefCell::new(Twin::new(spec.clone(), tables.clone()))
    });
    twin.borrow_mut().set_ranks(typed::read(&ranks));
    if !primer_is(scene, Primer::Loading) {
        scene.bench.pace(|| twin.borrow_mut().work());
    }
    let look = Look::new(twin.borrow().trace.clone(), Cursor::End, true, &scene.bench);
    let excuse = excuse(scene, &twin.borrow().trace.borrow().status);

    let copy = match sent.borrow().symbols().len() {
        ..=MOST_COPIED => "Use the ranks of the text above".into(),
        _ => format!("Use the first {} ranks of the text above", grouped(MOST_COPIED)),
    };
    let is_ready = sent.borrow().is_settled() || sent.borrow().steps.len() > MOST_COPIED;
    let onclick = scene.setter("ranks").reform(move |_| typed::write(&sent.borrow()));
    let outcome = look.as_ref().map(|look| outcome(&ranks, &look.trace()));
    let content = html! {
        <>
            <Entry label="Ranks" value={ranks} shape={Shape::Lines} placeholder="1 1 1 5 1 1 2" on_change={scene.setter("ranks")} />
            <div class="controls"><button disabled={!is_ready} {onclick}>{copy}</button><p class="hint">{excuse}</p></div>
            <Steady class="panel-body" content={outcome} />
        </>
    };
    let next = look.as_ref().and_then(|look| match look.trace().status {
        Status::Failed(_) => Some(Html::default()),
        _ => next_guesses(look),
    });
    let controls = html!(<MethodControls scene={scene.clone()} is_compact=true />);
    html! {
        <div class="guess-twin panels">
            <Panel title="Twin" {controls} {content} />
            <Panel title="Its guesses so far" content={look.map(|_| turns(twin))} />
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

fn pointer(Mistake { before, bad, after, message }: Mistake) -> Html {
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
