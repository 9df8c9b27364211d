//! An assignment, as its lecturer sees it or as a student does.

use yew::prelude::*;

use super::handing_out::HandingOut;
use super::marks::Marks;
use super::setting::setting;
use super::student::Student;
use crate::app::format::words::sentence;
use crate::app::views::practice::descriptor::{PANEL, PracticePanel};
use crate::app::views::practice::homework::needs::HomeworkData;
use crate::app::widgets::components::ViewProps;

pub type HomeworkProps = ViewProps<HomeworkData>;

#[component]
pub fn Homework(ViewProps { form, data }: &HomeworkProps) -> Html {
    let refusal = |cause: &str| html!(<p class="notice" role="alert">{sentence(cause)}</p>);
    match (&data.class, &data.assignment) {
        (Some(class), assignment) => html! {
            <>
                if let Err(cause) = assignment { {refusal(cause)} }
                <div class="homework panels">
                    {setting(form, &assignment.clone().unwrap_or_default(), class)}
                    <HandingOut {form} {data} />
                    <Marks {form} {data} />
                </div>
            </>
        },
        (None, Ok(assignment)) if assignment.items.is_empty() => {
            refusal("this assignment has no problems")
        }
        (None, Ok(assignment)) => {
            html!(<Student key={assignment.id()} assignment={assignment.clone()} is_in_gradebook={form.setting(PANEL) == PracticePanel::Gradebook} />)
        }
        (None, Err(cause)) => refusal(cause),
    }
}
