//! The Entropy view: four pictures, each with its sum, beside the table that it is of.

use std::rc::Rc;

use yew::prelude::*;

use super::picture::ChartPicture;
use super::source::{code_choice, editors};
use crate::app::format::export::sheet::WorkingSheet;
use crate::app::format::words::sentence;
use crate::app::runtime::Published;
use crate::app::state::settings::{LOCKED, RATE, WORKING};
use crate::app::state::{Action, TextAction};
use crate::app::views::compare::descriptor::VIEW as COMPARE;
use crate::app::views::entropy::descriptor::{EntropyPanel, PANEL, VIEW, typed_source};
use crate::app::views::entropy::figures::{Formula, bits};
use crate::app::views::entropy::needs::{EntropyData, Finding, Lack, Subject};
use crate::app::widgets::components::working::{Working, WorkingData};
use crate::app::widgets::components::{Form, KeepPrevious, Menu, Panel, Rows, ViewProps};

/// In the order of their buttons.
const PANELS: [EntropyPanel; 4] =
    [EntropyPanel::Surprise, EntropyPanel::Wrong, EntropyPanel::Pairs, EntropyPanel::Memory];

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<EntropyData>) -> Html {
    let (panel, found) = (form.setting(PANEL), data.found.as_ref().map(|it| &***it));
    let title = VIEW.figures[panel as usize].title;
    let main = if form.setting(WORKING) {
        let sheet = found.map(|it| WorkingSheet {
            title: title.into(),
            parts: it.as_ref().map(Subject::working).unwrap_or_default(),
        });
        html!(<Working {form} data={Rc::new(WorkingData { sheet, sent: None })} />)
    } else {
        let controls = match (panel, found) {
            (EntropyPanel::Surprise, _) => code_choice(form, found),
            (_, Some(Ok(Subject::Chain(_)))) if !form.is_embedded() => {
                send_button(form, data.found.clone())
            }
            _ => Html::default(),
        };
        html!(<Panel key={title} {title} {controls} content={data.found.as_ref().map(|it| picture(form, title, it, data))} />)
    };
    let rows = found.map(|it| html!(<Rows label="Figures" table={it.as_ref().map(Subject::rows).unwrap_or_default()} empty="" />));
    html! {
        <>
            {bar(form)}
            <div class="entropy panels fills main-and-side">
                <>{main}</>
                <div class="side">
                    if !form.setting(LOCKED) { <Panel title="Table" class="typed" content={editors(form, found)} /> }
                    <Panel title="Figures" content={rows} />
                </div>
            </div>
        </>
    }
}

fn bar(form: &Form) -> Html {
    let (chosen, has_table, is_working) =
        (form.setting(PANEL), typed_source(&form.settings).is_some(), form.setting(WORKING));
    let idea = match chosen {
        EntropyPanel::Surprise => {
            "Each symbol is as wide as it is likely, and as high as it is surprising. Drag a border."
        }
        EntropyPanel::Wrong => {
            "The widths are the truth. The heights are what the model believes, and so pays."
        }
        EntropyPanel::Pairs => "What one thing says about another.",
        EntropyPanel::Memory if has_table => "A source whose next symbol depends on its last.",
        EntropyPanel::Memory => {
            "Longer contexts always look better, until you pay for learning them."
        }
    };
    let button = |panel: EntropyPanel| html!(<button aria-pressed={(panel == chosen).to_string()} onclick={form.on(Action::set(PANEL, panel))}>{VIEW.figures[panel as usize].title}</button>);
    html! {
        <div class="entropy-bar controls">
            <div class="switch" role="group" aria-label={PANEL.label}>{for PANELS.map(button)}</div>
            <p class="hint">{idea}</p>
            <div class="source-tools">
                <button aria-pressed={is_working.to_string()} title={WORKING.summary} onclick={form.on(Action::set(WORKING, !is_working))}>{WORKING.label}</button>
                // Without a text, its card and the menu in it are not there.
                if has_table {
                    <Menu label="Examples" class="menu-list">
                        for example in VIEW.examples { <button data-closes="" onclick={form.on(Action::Visit(VIEW.link_to(example)))}>{example.title}</button> }
                    </Menu>
                }
            </div>
        </div>
    }
}

fn picture(
    form: &Form,
    label: &'static str,
    found: &Published<Finding>,
    data: &EntropyData,
) -> Html {
    let subject = match &***found {
        Ok(subject) => subject,
        Err(Lack::ShortText) => {
            return html!(<p class="hint lack">{"There is nothing to count yet. Type a text above, or a table."}</p>);
        }
        Err(Lack::Truth(cause)) => {
            return html!(<p class="hint lack">{sentence(&format!("in the table, {cause}"))}</p>);
        }
        Err(Lack::Belief(cause)) => {
            return html!(<p class="hint lack">{sentence(&format!("in the believed table, {cause}"))}</p>);
        }
        Err(Lack::Matrix(fault)) => return html!(<p class="hint lack">{sentence(&fault.cause)}</p>),
    };
    let Formula { sum, result, words } = subject.formula();
    let fault = if let Subject::Surprise(it) = subject { it.code.as_ref().err() } else { None };
    let tried = data.sample.map(|it| Html::from(it.map(|it| it.words()).unwrap_or_default()));
    html! {
        <>
            <ChartPicture found={found.clone()} {label} dispatch={(!form.setting(LOCKED)).then(|| form.dispatch.clone())} />
            <div class="formula" role="status">
                <p>{sum.replace(" × ", "\u{a0}×\u{a0}")}{" "}<b>{result}</b></p>
                <p class={if fault.is_some() { "problem" } else { "hint" }}>{fault.unwrap_or(&words)}</p>
                if matches!(subject, Subject::Wrong(_)) { <KeepPrevious class="hint tried" content={tried} /> }
            </div>
        </>
    }
}

fn send_button(form: &Form, found: Option<Published<Finding>>) -> Html {
    let dispatch = form.dispatch.clone();
    let onclick = move |_| {
        if let Some(Ok(Subject::Chain(chain))) = found.as_ref().map(|it| &***it) {
            let sample = Action::Text(TextAction::Receive(chain.sample().into()));
            dispatch.emit(Action::All(vec![
                Action::Show(&COMPARE),
                sample,
                Action::set(RATE, bits(chain.rate)),
            ]));
        }
    };
    html!(<button {onclick}>{"Send a sample to Compare"}</button>)
}
