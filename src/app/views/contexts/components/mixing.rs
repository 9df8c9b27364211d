//! Context mixing: the questions that led to the symbol, and each input's say in one of them.

use yew::prelude::*;

use super::figure::ModelFigure;
use crate::app::format::table::{Row, Table, class_if, columns};
use crate::app::format::words::cost;
use crate::app::views::contexts::mixing::{MixedQuestion, dearest};
use crate::app::views::contexts::mixing_bars::mixing_bars;
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::views::contexts::needs::ModelInside;
use crate::app::widgets::components::{Drawing, Rows, SidePanel, bar};
use crate::app::widgets::diagram::Drawable;

/// A step, and the question that was chosen there. The choice holds for that step only.
type Picked = UseStateHandle<Option<(usize, usize)>>;

pub fn figure(inside: Option<&(ModelStep, ModelInside)>, picked: &Picked) -> ModelFigure {
    let [picture, questions, inputs] = match inside {
        Some((model_step, ModelInside::Mixing(questions))) => {
            parts(model_step, questions, picked).map(Some)
        }
        _ => Default::default(),
    };
    let side =
        vec![SidePanel::new("Questions", questions), SidePanel::new("Inputs", inputs).wide()];
    ModelFigure { picture, side }
}

fn parts(model_step: &ModelStep, questions: &[MixedQuestion], picked: &Picked) -> [Html; 3] {
    let step = model_step.snapshot.steps;
    let own = picked.filter(|&(at, index)| at == step && index < questions.len());
    let Some(chosen) = own.map(|it| it.1).or(dearest(questions)) else {
        let hint = html!(<p class="hint fill">{"Each symbol is found by a few yes-or-no questions. Type or step forward to see them weighed."}</p>);
        let nothing = html!(<p class="hint">{"Nothing yet."}</p>);
        return [hint, nothing.clone(), nothing];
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
    let question = &questions[chosen];
    let description = "A bar for each input, towards the answer that it favours. The table of inputs lists the same.";
    let bars = Drawable::Bars(mixing_bars(model_step, question), description.into());
    let picture = html!(<><p class="hint">{&question.summary}</p><Drawing label="The inputs' pull" picture={bars} /></>);
    let list = html! {
        <div class="contexts-stack mixing">
            <p class="hint">{"These yes-or-no questions found the symbol. Choose one to see how it was weighed."}</p>
            <div class="questions">{buttons}</div>
            <p class="equation">{equation}</p>
        </div>
    };
    [
        picture,
        list,
        html!(<div class="contexts-stack mixing">{inputs(model_step, question.clone())}</div>),
    ]
}

fn inputs(model_step: &ModelStep, question: MixedQuestion) -> Html {
    let headings = [
        ("input", "narrow"),
        ("context", "symbols narrow extra"),
        ("for : against", "number narrow extra"),
        ("prediction", "prediction"),
        ("weight", "number narrow"),
        ("adds", "number narrow"),
    ];
    let rows = question.inputs.iter().zip(1..).map(|(input, number)| {
        let class = class_if(number == question.inputs.len(), "current");
        Row { span: Some(model_step.span(input.reach)), class, ..input.cells.to_vec().into() }
    });
    let table = Table::of(columns(&headings), rows);
    let drawn = Callback::from(move |index: usize| {
        let (chance, words) = (question.inputs[index].chance, &question.inputs[index].cells[3]);
        chance.map_or(
            words.into(),
            |it| html!(<span class="chance">{bar(it)}<span>{words}</span></span>),
        )
    });
    html!(<Rows label="Inputs" {table} drawn={(3, drawn)} />)
}
