//! The boxes in which the tables are typed, and what is wrong with them.

use yew::prelude::*;

use crate::app::format::words::{counted, sentence};
use crate::app::state::Action;
use crate::app::views::entropy::descriptor::{
    BELIEVED, EntropyPanel, LENGTHS, PANEL, TRUTH, source_setting, typed_source,
};
use crate::app::views::entropy::needs::{Finding, Lack, Subject};
use crate::app::widgets::components::table_editor::TableEditor;
use crate::app::widgets::components::{Entry, EntryKind, Form, Select, mistake};
use crate::compression::model::typed_table::TypedTable;

pub fn editors(form: &Form, found: Option<&Finding>) -> Html {
    let (panel, setting) = (form.setting(PANEL), source_setting(&form.settings));
    let to_text = typed_source(&form.settings).map(|_| {
        html!(<button onclick={form.on(Action::set(setting, String::new()).undoable())}>{"Count a text instead"}</button>)
    });
    let truth = |label: &'static str| html!(<TableEditor {label} table={form.setting(TRUTH)} on_change={form.setter(TRUTH)} hint={Some("The text is counted, until you type a table or drag a border.")} />);
    let boxes = match panel {
        EntropyPanel::Surprise => truth("Probabilities or counts"),
        EntropyPanel::Wrong => {
            // The editor points at a mistake in the table itself.
            let misfit = match found {
                Some(Err(Lack::Belief(cause)))
                    if TypedTable::readings(form.string(BELIEVED)).is_ok() =>
                {
                    Some(sentence(cause))
                }
                _ => None,
            };
            html! {
                <>
                    {truth("The truth, p")}
                    <TableEditor label="What the model believes, q" table={form.setting(BELIEVED)} on_change={form.setter(BELIEVED)} hint={Some("That all are equally likely, until you type or drag.")} />
                    if let Some(misfit) = misfit { <p class="problem" role="alert">{misfit}</p> }
                </>
            }
        }
        EntropyPanel::Pairs | EntropyPanel::Memory => {
            let (label, placeholder) = match panel {
                EntropyPanel::Pairs => ("Joint table: a row for each x", "1/2 1/8\n1/8 1/4"),
                _ => ("Chain: a row for each state", "0.9 0.1\n0.3 0.7"),
            };
            let outcome = match found {
                _ if to_text.is_none() => {
                    html!(<p class="hint">{"The text is counted, until you type or paste a table. It may have headings."}</p>)
                }
                Some(Err(Lack::Matrix(fault))) => html! {
                    <>
                        {mistake(form.string(setting), fault.span.clone(), &fault.cause)}
                        if let Some((words, typed)) = &fault.other { <button onclick={form.on(Action::set(setting, typed.clone()).undoable())}>{*words}</button> }
                    </>
                },
                Some(Ok(Subject::Pairs(pairs))) => {
                    let [rows, columns] =
                        [&pairs.joint.x_names, &pairs.joint.y_names].map(Vec::len);
                    html!(<p class="hint">{format!("Read as {} of X by {columns} of Y.", counted(rows, "value"))}</p>)
                }
                Some(Ok(Subject::Chain(it))) => {
                    html!(<p class="hint">{format!("Read as {}, each with the odds of the next.", counted(it.chain.names.len(), "state"))}</p>)
                }
                _ => Html::default(),
            };
            html!(<div class="matrix"><Entry key={label} {label} shape={EntryKind::Lines} {placeholder} value={form.setting(setting)} on_change={form.setter(setting)} /><>{outcome}</></div>)
        }
    };
    html!(<div class="entropy-source"><div>{boxes}</div>{to_text.unwrap_or_default()}</div>)
}

/// The choice of the code whose lengths lie over the picture.
pub fn code_choice(form: &Form, found: Option<&Finding>) -> Html {
    const NAMED: [(&str, &str); 3] =
        [("none", "No code"), ("huffman", "Huffman's code"), ("shannon", "Shannon's code")];
    let (typed, surprise) = (
        form.setting(LENGTHS),
        found.and_then(|it| if let Ok(Subject::Surprise(it)) = it { Some(it) } else { None }),
    );
    let named = NAMED.iter().find(|it| it.0 == typed);
    let own = surprise
        .map(|it| it.code().map_or(vec![1; it.probabilities.len()], |code| code.lengths.clone()));
    let own = Vec::from_iter(own.iter().flatten().map(u32::to_string)).join(" ");
    let choose = form.dispatch.reform(move |name: String| {
        Action::set(LENGTHS, if name.is_empty() { own.clone() } else { name })
    });
    html! {
        <div class="controls method-controls">
            <Select label="Code" options={[&NAMED[..], &[("", "Your own lengths")]].concat()} value={named.map_or("", |it| it.0)} on_change={choose} />
            if named.is_none() { <Entry label="Lengths" value={typed} on_change={form.setter(LENGTHS)} /> }
        </div>
    }
}
