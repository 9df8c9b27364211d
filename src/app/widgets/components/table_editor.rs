//! A box for a table of probabilities, and under it the table as it is read, or its mistake.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::bar::bar;
use super::entry::{Entry, EntryKind};
use super::hooks::use_cell;
use crate::app::format::weight::share;
use crate::app::format::words::{counted, sentence, shortened};
use crate::app::state::Action;
use crate::compression::method::Family;
use crate::compression::method::common::PROBABILITIES;
use crate::compression::model::typed_table::{TableMistake, TypedTable};
use crate::compression::text::visible_bytes;

const MOST_ROWS: usize = 40;

#[derive(Clone, PartialEq, Properties)]
pub struct EditorProps {
    pub table: AttrValue,
    pub family: Family,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn TableEditor(EditorProps { table, family, dispatch }: &EditorProps) -> Html {
    let family = *family;
    let on_change = dispatch.reform(move |table| Action::adjust(family, PROBABILITIES, table));
    let (draft, node) = (use_state_eq(|| table.clone()), use_node_ref());
    let read = (!draft.trim().is_empty()).then(|| TypedTable::read(&draft));
    // The pictures keep the last table that could be read. A faulty one is handed over only on
    // closing, so that it is kept, and the page then says what is wrong.
    let unsent = use_cell::<Option<(Callback<String>, String)>>();
    unsent.set(matches!(read, Some(Err(_))).then(|| (on_change.clone(), draft.to_string())));
    use_effect_with(node.clone(), move |node| {
        let area = node.cast::<HtmlElement>().and_then(|it| it.query_selector("textarea").ok()?);
        area.inspect(|area| _ = wasm_bindgen::JsCast::unchecked_ref::<HtmlElement>(area).focus());
        move || unsent.take().into_iter().for_each(|(on_change, draft)| on_change.emit(draft))
    });
    let edit = {
        let (draft, on_change) = (draft.setter(), on_change.clone());
        Callback::from(move |typed: String| {
            draft.set(typed.clone().into());
            if typed.trim().is_empty() || TypedTable::read(&typed).is_ok() {
                on_change.emit(typed);
            }
        })
    };
    let offer = |words: String, table: String| {
        let draft = draft.setter();
        let onclick = dispatch.reform(move |_| {
            draft.set(table.clone().into());
            let action = Action::adjust(family, PROBABILITIES, table.clone());
            if table.is_empty() { action.undoable() } else { action }
        });
        html!(<button {onclick}>{words}</button>)
    };
    let outcome = match &read {
        None => {
            html!(<p class="hint">{"Type probabilities or counts, or paste two columns from a spreadsheet. With no table, the text is counted."}</p>)
        }
        Some(Ok(table)) => {
            let of_names = TypedTable::read_names(&draft).ok().filter(|it| it.names != table.names);
            html! {
                <>
                    {rows(table)}
                    <div class="controls">
                        {of_names.map(|it| offer(format!("Read it as {}", counted(it.names.len(), "name")), it.written()))}
                        {offer("Count the text instead".into(), String::new())}
                        <button class="primary" data-closes="">{"Done"}</button>
                    </div>
                </>
            }
        }
        Some(Err(mistake)) => html! {
            <>{pointed_at(&draft, mistake)}{mistake.rescaled.as_ref().map(|it| offer("Rescale them to add up to 1".into(), it.written()))}</>
        },
    };
    html! {
        <div ref={node} class="table-editor">
            <Entry label="Probabilities or counts" shape={EntryKind::Lines} placeholder="a1=0.2, a2=0.3, a3=0.5" value={&*draft} on_change={edit.clone()} />
            <div>{outcome}</div>
        </div>
    }
}

fn rows(table: &TypedTable) -> Html {
    let (total, most) = (table.total(), table.counts.iter().copied().max().unwrap_or(1));
    let row = |(name, &count): (&String, &u64)| {
        html! {
            <li>
                <b class="symbols">{shortened(&visible_bytes(name.as_bytes()), 12)}</b>
                {bar(count as f64 / most as f64)}
                <span>{share(count.into(), total.into(), table.style)}</span>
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

/// The line that is to blame, with the place in it marked.
fn pointed_at(source: &str, TableMistake { span, cause, .. }: &TableMistake) -> Html {
    let before = source[..span.start].rsplit(['\n', '\r']).next().unwrap_or_default();
    let kept = before.char_indices().nth_back(16).map_or(0, |it| it.0);
    html! {
        <p class="problem" role="alert">
            if !span.is_empty() {
                <span class="symbols">
                    {if kept > 0 { "…" } else { "" }}{&before[kept..]}<mark>{shortened(&source[span.clone()], 20)}</mark>
                </span>
            }
            {sentence(cause)}
        </p>
    }
}
