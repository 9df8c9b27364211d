//! A box for a table of probabilities, and under it the table as it is read, or its mistake.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::bar::bar;
use super::entry::{Entry, EntryKind};
use super::hooks::use_cell;
use super::mistake::mistake;
use crate::app::format::weight::{share, weight};
use crate::app::format::words::{counted, quoted, shortened};
use crate::compression::model::typed_table::{NumberStyle, TableReading, TypedTable};
use crate::compression::text::visible_bytes;

const MOST_ROWS: usize = 40;

#[derive(Clone, PartialEq, Properties)]
pub struct EditorProps {
    pub label: &'static str,
    pub table: AttrValue,
    /// Gets the table in a form that a link reads as the editor does.
    pub on_change: Callback<String>,
    /// For an editor that has a menu to itself. Without it, a faulty table is handed over at once.
    #[prop_or_default]
    pub on_clear: Option<Callback<()>>,
    /// For one that stands beside a picture of the table: what to say while it is empty.
    #[prop_or_default]
    pub hint: Option<&'static str>,
}

#[component]
pub fn TableEditor(EditorProps { label, table, on_change, on_clear, hint }: &EditorProps) -> Html {
    let (draft, node) = (use_state_eq(|| table.clone()), use_node_ref());
    // Something else may change the table, such as a picture that is dragged.
    let (is_beside, last) = (hint.is_some(), use_cell::<AttrValue>());
    let is_its_own = || TypedTable::for_link(&draft).as_deref().unwrap_or(&draft) == table.as_str();
    if last.replace(table.clone()) != *table && is_beside && !is_its_own() {
        draft.set(table.clone());
    }
    let readings = (!draft.trim().is_empty()).then(|| TypedTable::readings(&draft));

    // The pictures keep the last table that could be read. A faulty one is handed over only on
    // closing, so that it is kept, and the page then says what is wrong.
    let (holds_back, unsent) =
        (on_clear.is_some(), use_cell::<Option<(Callback<String>, String)>>());
    let is_held = holds_back && matches!(readings, Some(Err(_)));
    unsent.set(is_held.then(|| (on_change.clone(), draft.to_string())));
    use_effect_with(node.clone(), move |node| {
        let area = node.cast::<HtmlElement>().and_then(|it| it.query_selector("textarea").ok()?);
        area.filter(|_| !is_beside)
            .inspect(|area| _ = wasm_bindgen::JsCast::unchecked_ref::<HtmlElement>(area).focus());
        move || unsent.take().into_iter().for_each(|(on_change, draft)| on_change.emit(draft))
    });

    let edit = {
        let (draft, on_change) = (draft.setter(), on_change.clone());
        Callback::from(move |typed: String| {
            draft.set(typed.clone().into());
            match TypedTable::for_link(&typed) {
                Some(table) => on_change.emit(table),
                None if holds_back && !typed.trim().is_empty() => {}
                None => on_change.emit(typed),
            }
        })
    };
    let outcome = match &readings {
        None => {
            html!(<p class="hint">{hint.unwrap_or("Type probabilities or counts, or paste two columns from a spreadsheet. With no table, the text is counted.")}</p>)
        }
        Some(Ok(readings)) => {
            let in_force = TypedTable::read(table).map(|it| it.written()).unwrap_or_default();
            let chosen =
                readings.iter().find(|it| it.table.written() == in_force).unwrap_or(&readings[0]);
            let other = |reading: &TableReading| {
                let written = reading.table.written();
                let cut = written
                    .match_indices(", ")
                    .map(|it| it.0)
                    .find(|&it| written[..it].chars().count() > 14);
                let words = cut.map_or(written.clone(), |cut| format!("{}, …", &written[..cut]));
                html!(<button onclick={on_change.reform(move |_| written.clone())}>{"Read it as "}<span class="symbols">{words}</span></button>)
            };
            let clear = on_clear.as_ref().map(|on_clear| {
                let draft = draft.setter();
                let onclick = on_clear.reform(move |_| draft.set(AttrValue::default()));
                html!(<><button {onclick}>{"Count the text instead"}</button><button class="primary" data-closes="">{"Done"}</button></>)
            });
            html! {
                <>
                    <p class="hint" role="status">{account(chosen)}</p>
                    if !is_beside { {rows(&chosen.table)} }
                    <div class="controls">{for readings.iter().filter(|it| *it != chosen).map(other).chain(clear)}</div>
                </>
            }
        }
        Some(Err(fault)) => {
            let rescale = fault.rescaled.as_ref().map(TypedTable::written).map(|table| {
                html!(<button onclick={edit.reform(move |_| table.clone())}>{"Rescale them to add up to 1"}</button>)
            });
            html!(<>{mistake(&draft, fault.span.clone(), &fault.cause)}{rescale.unwrap_or_default()}</>)
        }
    };
    html! {
        <div ref={node} class="table-editor">
            <Entry label={*label} shape={EntryKind::Lines} placeholder="a1=0.2, a2=0.3, a3=0.5" value={&*draft} on_change={edit} />
            <div>{outcome}</div>
        </div>
    }
}

/// How it was read, in words.
fn account(TableReading { table, left_out, is_rounded }: &TableReading) -> String {
    let symbols = counted(table.names.len(), "symbol");
    let mut words = match table.style {
        NumberStyle::Counts => {
            let total = weight(table.total().into(), 1, table.style);
            format!("Read as the counts of {symbols}, {total} in all.")
        }
        _ => format!("Read as the probabilities of {symbols}."),
    };
    if *is_rounded {
        words += " Their last digits are rounded, so that they add up to 1.";
    }
    if let Some(first) = left_out.first() {
        let more = if left_out.len() > 1 {
            format!(" and {} more", left_out.len() - 1)
        } else {
            String::new()
        };
        words += &format!(
            " Left out, with a probability of 0: {}{more}.",
            quoted(&visible_bytes(first.as_bytes()))
        );
    }
    words
}

fn rows(table: &TypedTable) -> Html {
    let (total, most) = (table.total(), table.counts.iter().copied().max().unwrap_or(1));
    let row = |(name, &count): (&String, &u64)| {
        html! {
            <li>
                <b class="symbols">{shortened(&visible_bytes(name.as_bytes()), 12)}</b>
                {bar(count as f64 / most as f64)}
                <span title={share(count.into(), total.into(), table.style)}>{weight(count.into(), total.into(), table.style)}</span>
            </li>
        }
    };
    html! {
        <ul aria-label="The table as it is read">
            {for table.names.iter().zip(&table.counts).take(MOST_ROWS).map(row)}
            if table.names.len() > MOST_ROWS { <li class="hint">{format!("and {} more", table.names.len() - MOST_ROWS)}</li> }
        </ul>
    }
}
