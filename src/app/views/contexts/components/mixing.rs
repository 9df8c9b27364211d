//! Context mixing: the questions that led to the symbol, and each input's say in one of them.

use yew::prelude::*;

use crate::app::format::words::cost;
use crate::app::runtime::Published;
use crate::app::views::contexts::mixing::{MixedQuestion, dearest};
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::widgets::components::{Column, DisplayRow, RowSource, Rows, bar};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub step: ModelStep,
    pub questions: Published<Vec<MixedQuestion>>,
}

#[component]
pub fn Mixing(Props { step: model_step, questions }: &Props) -> Html {
    // A choice of question holds for its own step only.
    let picked = use_state(|| None);
    let step = model_step.snapshot.steps;
    let own = picked.filter(|&(at, index)| at == step && index < questions.len());
    let Some(chosen) = own.map(|it| it.1).or(dearest(questions)) else {
        return html!(<div class="contexts-stack"><p class="hint">{"Each symbol is found by a few yes-or-no questions. Type or step forward to see them weighed."}</p></div>);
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
    let equation = model_step.equation("");
    let question = questions[chosen].clone();
    let figure = html! {
        <div class="contexts-pair mixing">
            <div class="contexts-stack">
                <p>{question.summary.clone()}</p>
                if !question.inputs.is_empty() { {inputs(model_step, question)} }
            </div>
            <div class="account" role="group" aria-label="Questions">
                <p>{"These questions found the symbol. Choose one to see how it was weighed."}</p>
                <div class="questions">{buttons}</div>
                <p class="equation">{equation}</p>
            </div>
        </div>
    };
    html!(<div class="contexts-stack">{figure}</div>)
}

fn inputs(model_step: &ModelStep, question: MixedQuestion) -> Html {
    let spans =
        Vec::from_iter(question.inputs.iter().map(|input_row| model_step.span(input_row.reach)));
    let (count, inputs) = (question.inputs.len(), question.inputs);
    let source = RowSource::new(move |index| {
        let input_row = inputs.get(index)?;
        let drawn = input_row.chance.map(|chance| {
            (3, html!(<span class="chance">{bar(chance)}<span>{&input_row.cells[3]}</span></span>))
        });
        Some(DisplayRow {
            cells: input_row.cells.to_vec(),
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
