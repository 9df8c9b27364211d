//! The Codes view.

use yew::prelude::*;

use super::own_code::own_code_panel;
use super::rivals::rivals_panel;
use super::typical::{self, typical_picture};
use super::{table, tree};
use crate::app::state::settings::LOCKED;
use crate::app::views::codes::descriptor::OWN;
use crate::app::views::codes::needs::{CodeAtCursor, CodesData, has_rivals};
use crate::app::views::codes::picture::CodePicture;
use crate::app::views::codes::presenters;
use crate::app::views::codes::typical::list_table;
use crate::app::widgets::components::{
    Drawing, Folded, Form, MainAndSide, Panel, SidePanel, ViewProps, code_strip, step_rows,
};
use crate::compression::method::StepKind;
use crate::compression::text::Text;

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<CodesData>) -> Html {
    let (spec, code) = (&form.spec, data.code.as_ref());
    let Some(presenter) = presenters::of(spec.method()) else { return Html::default() };
    let mut side = Vec::new();
    if let Some(kind) = presenter.code {
        let table = code.map(|it| {
            it.table.as_ref().map(|table| table::table(&it.snapshot, table)).unwrap_or_default()
        });
        side.push(SidePanel::new("Code table", table));
        side.extend(has_rivals(spec).then(|| rivals_panel(form, data)));
        side.extend((!kind.has_words).then(|| own_code_panel(form, data)));
    } else {
        if spec.method().steps == StepKind::Blocks {
            let list = code.and_then(|it| match &it.picture {
                CodePicture::Blocks(blocks, _) => Some(step_rows(
                    &form.dispatch,
                    list_table(&it.snapshot, blocks),
                    "The list of blocks",
                    "",
                )),
                _ => None,
            });
            side.push(SidePanel::new("Blocks, from the likeliest", list));
        }
        let steps = code.map(|it| {
            step_rows(&form.dispatch, presenter.steps(&it.snapshot), "Steps", "Nothing yet.")
        });
        side.push(SidePanel::new("Step by step", steps));
    }
    let (controls, content) =
        (form.methods(Folded::MinorParameters), code.map(|it| picture(form, it, &data.text)));
    let first = if form.string(OWN).is_empty() { 0 } else { side.len() - 1 };
    html!(<MainAndSide class="codes" {side} {first}><Panel title={presenter.title} {controls} {content} /></MainAndSide>)
}

fn picture(
    form: &Form,
    CodeAtCursor { snapshot, picture, caption, .. }: &CodeAtCursor,
    text: &Text,
) -> Html {
    let foot = html!(<div class="tree-foot"><p class="hint">{caption}</p></div>);
    let picture = match picture {
        CodePicture::Nothing => html!(<p class="hint fill">{caption}</p>),
        CodePicture::Tree(drawing) => {
            html!(<tree::CodeTree dispatch={&form.dispatch} snapshot={snapshot.clone()} drawing={drawing.clone()} caption={caption.clone()} />)
        }
        CodePicture::Drawn(picture) => {
            html!(<><Drawing label="The code" picture={picture.clone()} />{foot}</>)
        }
        CodePicture::Blocks(code, failures) => typical_picture(typical::Props {
            dispatch: form.dispatch.clone(),
            text: Some(text.clone()).filter(|_| !form.setting(LOCKED)),
            snapshot: snapshot.clone(),
            code: code.clone(),
            failures: *failures,
        }),
        CodePicture::BeforeAndAfter(trees) => html! {
            <>
                <div class="tree-pair">
                    <div><p class="caption">{"The path that is sent"}</p><Drawing label="The tree before" picture={trees.before.clone()} /></div>
                    <div><p class="caption">{"After counting"}</p><Drawing label="The tree after" picture={trees.after.clone()} /></div>
                </div>
                {foot}
            </>
        },
    };
    html!(<>{picture}{code_strip(&form.dispatch, snapshot)}</>)
}
