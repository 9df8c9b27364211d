//! The inside of an own model: its source, with the zoom that it makes and its score.

use yew::prelude::*;

use super::source_editor::SourceEditor;
use crate::app::format::words::{counted, rate, sentence, shade};
use crate::app::runtime::own_model::OwnTrouble;
use crate::app::state::Action;
use crate::app::views::contexts::descriptor::TEST;
use crate::app::views::contexts::own::OwnData;
use crate::app::views::contexts::score::{CostlyWord, OWN_TITLE, Parting, Standings};
use crate::app::widgets::components::own_notice::own_notice;
use crate::app::widgets::components::{
    Folded, KeepPrevious, MainAndSide, MethodControls, Panel, Select, SidePanel, ViewProps, bar,
};
use crate::app::widgets::zoom::components::canvas::Zoom;
use crate::compression::method::Family;
use crate::compression::method::registry::own::CODE;
use crate::compression::model::notation::expanded;
use crate::compression::model::own::examples::LADDER;

const TITLES: [&str; 5] = [
    "1. No opinion",
    "2. Letter counts",
    "3. One letter of context",
    "4. Blended orders",
    "5. The current word",
];

pub type OwnProps = ViewProps<OwnData>;

#[component]
pub fn OwnBody(ViewProps { form, data }: &OwnProps) -> Html {
    let source = expanded(form.spec.values().string(CODE), LADDER).to_owned();
    let example = LADDER.iter().find(|it| it.1 == source).map(|it| it.0);
    let mut options = Vec::from_iter(LADDER.iter().map(|it| it.0).zip(TITLES));
    options.extend(example.is_none().then_some(("", "Your own")));
    let choose = |source: String| Action::adjust(Family::Arithmetic, CODE, source);
    let controls = html! {
        <>
            <MethodControls spec={form.spec.clone()} scope={form.scope} folded={Folded::Parameters} dispatch={&form.dispatch} more={form.field(TEST)} />
            <Select label="Example" {options} value={example.unwrap_or_default()} on_change={form.dispatch.reform(move |name| choose(name).undoable())} />
        </>
    };
    let line = if let Some(OwnTrouble::Broken(fault)) = &data.trouble { fault.line } else { None };
    let verdict = match (&data.trouble, &data.standings) {
        (Some(trouble), _) => own_notice(&form.dispatch, trouble, false),
        (_, Some(Err(cause))) => {
            html!(<p class="notice" role="alert">{"On the test text: "}{sentence(cause)}</p>)
        }
        (_, Some(Ok(Standings { parting: Some(parting), .. }))) => parted(parting),
        (_, standings) => {
            html!(<KeepPrevious content={standings.as_ref().and_then(|it| it.as_ref().ok()).map(places)} />)
        }
    };
    let content = html! {
        <>
            <SourceEditor {source} {line} on_change={form.dispatch.reform(choose)} />
            <div class="own-verdict">{verdict}</div>
        </>
    };
    let zoom = data.zoom.clone().map(|(snapshot, predictions)| html!(<Zoom dispatch={&form.dispatch} text={data.text.clone()} {snapshot} {predictions} />));
    let losses = data.standings.as_ref().map(|it| it.as_ref().map(losses).unwrap_or_default());
    let side = vec![
        SidePanel { is_wide: true, ..SidePanel::new("What it expects", zoom) },
        SidePanel { is_wide: true, ..SidePanel::new("Where it lost most", losses) },
    ];
    html!(<MainAndSide class="contexts own-model" {side}><Panel title="Contexts" {controls} content={Some(content)} /></MainAndSide>)
}

fn places(Standings { rates, characters, .. }: &Standings) -> Html {
    let worst = rates.iter().map(|it| it.1).fold(0.0, f64::max);
    html! {
        <div role="status">
            <p class="caption">{format!("Bits a character, on a test text of {}. Fewer is better", counted(*characters, "character"))}</p>
            <ol class="own-places">
                for &(title, bits) in rates {
                    <li class={classes!((title == OWN_TITLE).then_some("own"))}><span>{title}</span><b>{rate(bits)}</b>{bar(bits / worst)}</li>
                }
            </ol>
        </div>
    }
}

fn parted(Parting { character, lead, sent, decoded }: &Parting) -> Html {
    html! {
        <div class="notice" role="alert">
            <p>
                {format!("No score: a fresh interpreter went astray at character {character}. It read ")}
                <bdi class="symbols">{lead}<mark>{decoded}</mark></bdi>{" for "}<bdi class="symbols">{lead}<mark>{sent}</mark></bdi>{". "}
                <small>{"The decoder has only the text so far, so predict must give the same weights whenever it is given the same text. Chance, the clock, or notes that depend on what it was asked before all spoil that."}</small>
            </p>
        </div>
    }
}

fn losses(standings: &Standings) -> Html {
    let word = |CostlyWord { lead, characters }: &CostlyWord| {
        let cell = |&(character, bits): &(char, f64)| html!(<span class={format!("cell cost-{}", shade(bits))}><b>{character.to_string()}</b><small>{format!("{bits:.0}")}</small></span>);
        html!(<li><bdi class="symbols">{lead}</bdi>{for characters.iter().map(cell)}</li>)
    };
    html! {
        <>
            <p class="hint">{if standings.worst.is_empty() { "Every word of the test text costs about the same." } else { "The words of the test text that surprised it most, with the bits of each character." }}</p>
            <ol class="own-losses">{for standings.worst.iter().map(word)}</ol>
        </>
    }
}
