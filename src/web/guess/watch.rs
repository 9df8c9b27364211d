//! Watch: the model guesses the text, and its ranks are counted up to the cursor.

use yew::prelude::*;

use super::figures::{CROSSED_BOUNDS, LOWER_BOUND, UPPER_BOUND, histogram, rate, table, tries};
use crate::codec::Event;
use crate::method::Status;
use crate::page::Look;
use crate::page::guess::game::guesses;
use crate::page::guess::tally::{RunningTally, Tally};
use crate::page::guess::{Turn, rank_of, sizes};
use crate::page::words::grouped;
use crate::web::parts::{
    CodeStrip, MethodControls, Note, Panel, Ribbon, Steady, bar, next_guesses, use_size,
};
use crate::web::scene::{Scene, SceneProps};
use crate::web::spotlight::span_attribute;

/// Below this many pixels, the ranks get another line.
const NARROW: f64 = 600.0;

#[component]
pub fn Watch(SceneProps { scene }: &SceneProps) -> Html {
    let node = use_node_ref();
    let lines: usize = if use_size(&node).width < NARROW { 3 } else { 2 };
    let running = use_mut_ref(RunningTally::default);
    let mut running = running.borrow_mut();
    let look = scene.look();
    let counted = look.as_ref().map(|look| (look, running.follow(look)));

    let ranks = look.clone().map(|look| {
        html! {
            <>
                <Ribbon scene={scene.clone()} look={look.clone()} note={Note::Rank} {lines} />
                <Steady class="turn" content={turn(&look)} />
                <CodeStrip scene={scene.clone()} {look} {lines} />
            </>
        }
    });
    let next = look.as_ref().and_then(|look| {
        // A method that could not even start has no model to wait for.
        let has_failed = matches!(look.trace().status, Status::Failed(_)) && look.symbols() == 0;
        next_guesses(look).or(has_failed.then(Html::default))
    });
    let bars = counted.map(|(look, tally)| {
        let bars = tally.histogram(look.trace().alphabet().size());
        histogram("Symbols of each rank", &bars, 0, look.step().as_ref().and_then(rank_of))
    });
    html! {
        <>
            <MethodControls scene={scene.clone()} />
            <div ref={node} class="guess-watch panels">
                <Panel title="Ranks" class="guess-ranks" content={ranks} />
                <Panel title="Next guesses" class="guess-next" content={next} />
                <Panel title="How often each rank came" content={bars} />
                <Panel title="Size so far" content={counted.map(|(look, tally)| size(scene, look, tally))} />
            </div>
        </>
    }
}

/// The guesses at the symbol just coded. `None` while the model is on its way there.
fn turn(look: &Look) -> Option<Html> {
    let Some(step) = look.step().filter(|step| !step.symbols.is_empty()) else {
        return Some(Html::default());
    };
    let turn = look.model_is_near().then(|| Turn::at(look))??;
    let trace = look.trace();
    let is_spelled = !matches!(step.event, Event::Guessed { .. });
    Some(html! {
        <p class="controls" data-span={span_attribute(&trace.span(&step))}>
            <span class="hint">{guesses(turn.rank as usize)}</span>
            {tries(&turn, trace.alphabet())}
            if is_spelled { <span class="hint">{"Sent as it is, but ranked as if guessed in alphabet order."}</span> }
        </p>
    })
}

fn size(scene: &Scene, look: &Look, tally: &Tally) -> Html {
    let spec = scene.state.leading_spec();
    let ([own, rival], symbols) = (sizes::labels(spec), tally.symbols());
    let mut codes = vec![(own, Some(look.bits()))];
    // A changed code gives another text, which the rival has not coded.
    if scene.state.damage().is_none() {
        codes.push((rival, sizes::rival_bits(&scene.encoded(&sizes::rival(spec)).borrow(), look)));
    }
    let plain = look.trace().alphabet().width() as usize * symbols;
    codes.push(("Plain text", Some(plain)));

    let each = |bits: usize| bits as f64 / symbols as f64;
    let longest = codes.iter().filter_map(|it| it.1).map(each).fold(tally.lower_bound(), f64::max);
    let measure = |bits: f64| html!(<span class="chance">{bar(bits / longest)}<span>{rate(tally, bits)}</span></span>);
    let bounds = [(LOWER_BOUND, tally.lower_bound()), (UPPER_BOUND, tally.upper_bound())];
    let bounds = bounds.map(|(name, bound)| (name, vec![measure(bound), Html::default()]));
    let codes = codes.into_iter().map(|(name, bits)| {
        let cells = bits.map(|bits| vec![measure(each(bits)), grouped(bits).into()]);
        ((name, ""), cells.unwrap_or_else(|| vec!["…".into(); 2]))
    });
    html! {
        <>
            {table(&["bits a symbol", "bits"], bounds.into_iter().chain(codes).collect())}
            if tally.bounds_cross() { <p class="hint">{CROSSED_BOUNDS}</p> }
        </>
    }
}
