//! Context mixing: the questions that led to the symbol, and each input's say in one of them.

use yew::prelude::*;

use crate::page::Look;
use crate::page::contexts::Moment;
use crate::page::contexts::mixing::{Question, dearest, questions};
use crate::page::words::cost;
use crate::web::parts::{Column, Row, RowSource, Rows, Steady, bar};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub look: Option<Look>,
}

#[component]
pub fn Mixing(Props { look }: &Props) -> Html {
    // A choice of question holds for its own step only.
    let picked = use_state(|| None);
    let figure = |moment: Moment| {
        let (mut questions, step) = (questions(&moment)?, moment.look.steps);
        let own = picked.filter(|&(at, index)| at == step && index < questions.len());
        let Some(chosen) = own.map(|it| it.1).or(dearest(&questions)) else {
            return Some(
                html!(<p class="hint">{"Each symbol is found by a few yes-or-no questions. Type or step forward to see them weighed."}</p>),
            );
        };
        let buttons = Html::from_iter(questions.iter().enumerate().map(|(index, question)| {
            let picked = picked.clone();
            let onclick = move |_| picked.set(Some((step, index)));
            let side = |side: usize| {
                let tag = if side == question.right_side { "mark" } else { "span" };
                html!(<@{tag}>{&question.sides[side]}</@>)
            };
            html! {
                <button aria-pressed={(index == chosen).to_string()} {onclick}>
                    <span>{side(0)}{" or "}{side(1)}</span>
                    {cost(question.bits)}
                </button>
            }
        }));
        let equation = moment.equation("");
        let question = questions.swap_remove(chosen);
        Some(html! {
            <div class="contexts-pair mixing">
                <div class="contexts-stack">
                    <p>{question.summary.clone()}</p>
                    if !question.voices.is_empty() { {voices(&moment, question)} }
                </div>
                <div class="account" role="group" aria-label="Questions">
                    <p>{"These questions found the symbol. Choose one to see how it was weighed."}</p>
                    <div class="questions">{buttons}</div>
                    <p class="equation">{equation}</p>
                </div>
            </div>
        })
    };
    html!(<Steady class="contexts-stack" content={look.as_ref().and_then(Moment::at).and_then(figure)} />)
}

fn voices(moment: &Moment, question: Question) -> Html {
    let spans = Vec::from_iter(question.voices.iter().map(|voice| moment.span(voice.reach)));
    let (count, voices) = (question.voices.len(), question.voices);
    let source = RowSource::new(move |index| {
        let voice = voices.get(index)?;
        let drawn = voice.chance.map(|chance| {
            (3, html!(<span class="chance">{bar(chance)}<span>{&voice.cells[3]}</span></span>))
        });
        Some(Row {
            cells: voice.cells.to_vec(),
            drawn: Vec::from_iter(drawn),
            span: Some(spans[index].clone()),
            class: if index + 1 == count { "current" } else { "" },
        })
    });
    let columns = vec![
        Column::new("input", "narrow"),
        Column::new("context", "symbols narrow extra"),
        Column::new("for : against", "number narrow extra"),
        Column::new("prediction", "prediction"),
        Column::new("weight", "number narrow"),
        Column::new("adds", "number narrow"),
    ];
    html!(<Rows label="Inputs" {columns} {count} {source} />)
}
