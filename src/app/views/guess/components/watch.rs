//! Watch: the model guesses the text, and its ranks are counted up to the cursor.

use yew::prelude::*;

use super::figures::{CROSSED_BOUNDS, LOWER_BOUND, UPPER_BOUND, histogram, rate, table};
use super::guess_columns::GuessColumns;
use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::views::guess::descriptor::GUESSES;
use crate::app::views::guess::needs::WatchData;
use crate::app::views::guess::rank_counts::RankCounts;
use crate::app::views::guess::sizes;
use crate::app::widgets::components::{
    Folded, MainAndSide, Panel, SidePanel, ViewProps, bar, code_strip, next_guesses,
};
use crate::app::widgets::guesses::rank_of;
use crate::compression::codec::Event;

#[component]
pub fn WatchPanels(ViewProps { form, data }: &ViewProps<WatchData>) -> Html {
    let counted = data.snapshot.as_ref().zip(data.counts.as_ref());

    let ranks = data.recent.as_ref().map(|recent| {
        let snapshot = recent.snapshot.clone();
        let is_spelled = snapshot
            .step()
            .is_some_and(|step| matches!(step.event, Event::Missed { .. } | Event::Plain { .. }));
        let key = if is_spelled {
            "This symbol is sent as it is, but ranked as if guessed in alphabet order."
        } else {
            "The wrong guesses pile up over each symbol, the first on top. The number under it is its rank."
        };
        html! {
            <>
                <p class="hint">{key}</p>
                <GuessColumns dispatch={&form.dispatch} recent={recent.clone()} />
                {code_strip(&form.dispatch, &snapshot)}
            </>
        }
    });
    let next = data.next.as_ref().map(next_guesses);
    if form.figure == Some(&GUESSES) {
        return html!(<div class="panels fills"><Panel title="Next guesses" content={next} /></div>);
    }
    let bars = counted.map(|(snapshot, counts)| {
        let bars = counts.histogram(snapshot.trace().alphabet().size());
        histogram("Symbols of each rank", &bars, 0, snapshot.step().as_ref().and_then(rank_of))
    });
    let controls = form.methods(Folded::Parameters);
    let sizes = counted.map(|(snapshot, counts)| size(snapshot, counts, data));
    let side = vec![
        SidePanel::new("Next guesses", next),
        SidePanel::new("How often each rank came", bars),
        SidePanel::new("Size so far", sizes),
    ];
    html!(<MainAndSide class="guess-watch" {side}><Panel title="Ranks" {controls} content={ranks} /></MainAndSide>)
}

fn size(snapshot: &Snapshot, counts: &RankCounts, data: &WatchData) -> Html {
    let spec = &snapshot.trace().spec;
    let ([own, rival], symbols) = (sizes::labels(spec), counts.symbols());
    let mut codes = vec![(own, Some(snapshot.bits()))];
    if !data.is_damaged {
        codes.push((rival, data.rival_bits));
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
