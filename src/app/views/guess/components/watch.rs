//! Watch: the model guesses the text, and its ranks are counted up to the cursor.

use yew::prelude::*;

use super::figures::{CROSSED_BOUNDS, LOWER_BOUND, UPPER_BOUND, histogram, rate, table, tries};
use crate::app::browser::highlight::span_attribute;
use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::views::guess::game::guesses;
use crate::app::views::guess::needs::WatchData;
use crate::app::views::guess::rank_counts::RankCounts;
use crate::app::views::guess::sizes;
use crate::app::views::guess::turn::Turn;
use crate::app::widgets::components::{
    AppContext, CodeStrip, DataProps, KeepPrevious, MethodControls, Note, Panel, Ribbon, bar,
    next_guesses, use_size,
};
use crate::app::widgets::guesses::rank_of;
use crate::compression::codec::Event;

/// Below this many pixels, the ranks get another line.
const NARROW: f64 = 600.0;

#[component]
pub fn WatchPanels(DataProps { app, data }: &DataProps<WatchData>) -> Html {
    let node = use_node_ref();
    let lines: usize = if use_size(&node).width < NARROW { 3 } else { 2 };
    let (snapshot, counted) = (&data.snapshot, data.snapshot.as_ref().zip(data.counts.as_ref()));

    let ranks = snapshot.clone().map(|snapshot| {
        html! {
            <>
                <Ribbon app={app.clone()} snapshot={snapshot.clone()} note={Note::Rank} {lines} />
                <KeepPrevious class="turn" content={data.turn.as_ref().map(|it| turn(&snapshot, it.as_ref()))} />
                <CodeStrip app={app.clone()} {snapshot} {lines} />
            </>
        }
    });
    let next = data.next.as_ref().map(next_guesses);
    let bars = counted.map(|(snapshot, counts)| {
        let bars = counts.histogram(snapshot.trace().alphabet().size());
        histogram("Symbols of each rank", &bars, 0, snapshot.step().as_ref().and_then(rank_of))
    });
    html! {
        <>
            <MethodControls app={app.clone()} />
            <div ref={node} class="guess-watch panels">
                <Panel title="Ranks" class="guess-ranks" content={ranks} />
                <Panel title="Next guesses" class="guess-next" content={next} />
                <Panel title="How often each rank came" content={bars} />
                <Panel title="Size so far" content={counted.map(|(snapshot, counts)| size(app, snapshot, counts, data.rival_bits))} />
            </div>
        </>
    }
}

/// The guesses at the symbol just coded.
fn turn(snapshot: &Snapshot, turn: Option<&Turn>) -> Html {
    let Some((step, turn)) = snapshot.step().zip(turn) else { return Html::default() };
    let trace = snapshot.trace();
    let is_spelled = !matches!(step.event, Event::Guessed { .. });
    html! {
        <p class="controls" data-span={span_attribute(&trace.span(&step))}>
            <span class="hint">{guesses(turn.rank as usize)}</span>
            {tries(turn, trace.alphabet())}
            if is_spelled { <span class="hint">{"Sent as it is, but ranked as if guessed in alphabet order."}</span> }
        </p>
    }
}

fn size(
    app: &AppContext,
    snapshot: &Snapshot,
    counts: &RankCounts,
    rival_bits: Option<usize>,
) -> Html {
    let spec = app.state.leading_spec();
    let ([own, rival], symbols) = (sizes::labels(spec), counts.symbols());
    let mut codes = vec![(own, Some(snapshot.bits()))];
    // A changed code gives another text, which the rival has not coded.
    if app.state.damage().is_none() {
        codes.push((rival, rival_bits));
    }
    let plain = snapshot.trace().alphabet().width() as usize * symbols;
    codes.push(("Plain text", Some(plain)));

    let each = |bits: usize| bits as f64 / symbols as f64;
    let longest = codes.iter().filter_map(|it| it.1).map(each).fold(counts.lower_bound(), f64::max);
    let measure = |bits: f64| html!(<span class="chance">{bar(bits / longest)}<span>{rate(counts, bits)}</span></span>);
    let bounds = [(LOWER_BOUND, counts.lower_bound()), (UPPER_BOUND, counts.upper_bound())];
    let bounds = bounds.map(|(name, bound)| (name, vec![measure(bound), Html::default()]));
    let codes = codes.into_iter().map(|(name, bits)| {
        let cells = bits.map(|bits| vec![measure(each(bits)), grouped(bits).into()]);
        ((name, ""), cells.unwrap_or_else(|| vec!["…".into(); 2]))
    });
    html! {
        <>
            {table(&["bits a symbol", "bits"], bounds.into_iter().chain(codes).collect())}
            if counts.bounds_cross() { <p class="hint">{CROSSED_BOUNDS}</p> }
        </>
    }
}
