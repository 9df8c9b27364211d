//! The Dasher view: the written text, the controls, and the picture that is steered through.

use yew::prelude::*;

use super::controller::Controller;
use super::link::use_link;
use super::{controls, footer, full_screen, listeners, prompt, storage, text_tools};
use crate::app::runtime::{Hindrance, WeightsStatus};
use crate::app::views::dasher::adviser::Adviser;
use crate::app::views::dasher::needs::DasherData;
use crate::app::views::dasher::session::Dasher;
use crate::app::widgets::components::weights_notice::WeightsNotice;
use crate::app::widgets::components::{ViewProps, use_environment, use_size};
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::method::registry::own::program;
use crate::compression::model::gpt2::forecast::forecaster;
use crate::compression::model::own::program::oracle;

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<DasherData>) -> Html {
    let weights = &data.weights;
    let (update, environment) = (use_force_update(), use_environment());
    let controller = (*use_memo((), |()| {
        Controller::new(
            environment.scheduler.0.clone(),
            storage::memory(environment.is_preview || form.figure.is_some()),
            Callback::from(move |()| update.force_update()),
        )
    }))
    .clone();
    let status = controller.status();
    let size = use_size(&controller.canvas);
    let is_full = full_screen::use_full_screen(&controller.root);
    use_effect_with(controller.clone(), |controller| {
        let listeners = listeners::listen(controller);
        move || drop(listeners)
    });
    use_effect_with((controller.clone(), size, environment.theme), |(controller, size, _)| {
        controller.size.set(*size);
        controller.redraw();
    });
    use_effect_with((controller.clone(), environment.is_visible), |(controller, _)| {
        controller.act(Dasher::stop);
    });
    // In somebody else's page the keys are that page's, unless the user has said that they have a switch.
    controller.owns_switch.set(
        environment.is_visible && (!form.is_embedded() || status.settings.mode.uses_switches()),
    );
    use_effect_with((controller.clone(), environment.is_visible), |(controller, is_visible)| {
        if *is_visible && controller.status().settings.mode.uses_switches() {
            controller.focus();
        }
    });
    use_link(&controller, form);
    let wants_gpt2 = !form.spec.method().runs_program()
        && status.settings.wants_gpt2(form.spec.method().needs_weights());
    let is_ready = matches!(*weights, WeightsStatus::Ready(_));
    use_effect_with(
        (controller.clone(), wants_gpt2 && is_ready, data.own.clone()),
        |(controller, has_gpt2, own)| {
            let own = own
                .as_ref()
                .and_then(|spec| program(spec.values()).and_then(oracle).ok())
                .map(Adviser::Own);
            controller
                .use_adviser(own.or(forecaster().ok().filter(|_| *has_gpt2).map(Adviser::Gpt2)));
        },
    );
    let on_decline = controls::model_setter(&controller, form).reform(|_| MIX.name.into());

    let language = status.settings.language;
    let direction = if language.is_right_to_left { "rtl" } else { "ltr" };
    let is_busy = (environment.is_visible && status.learned.is_some()).then_some("");
    html! {
        <div class={classes!("dasher", is_full.then_some("full"))} ref={&controller.root} data-busy={is_busy}>
            <div class="notices">
                if wants_gpt2 && !is_ready {
                    <WeightsNotice dispatch={&form.dispatch} hindrance={Hindrance::Weights(WeightsStatus::clone(weights))} {on_decline} />
                }
            </div>
            <div class="dasher-page card">
                <textarea
                    ref={&controller.written.node}
                    aria-label="Written text"
                    placeholder="What you write appears here"
                    lang={language.tag}
                    dir={direction}
                    spellcheck="false"
                />
                {text_tools::text_tools(&controller, form)}
            </div>
            <div class="dasher-bar">
                {prompt::prompt(&controller)}
                <controls::Controls controller={controller.clone()} settings={status.settings} has_file={status.has_file} is_full={is_full.clone()} {form} />
            </div>
            <div class="dasher-stage">
                <canvas ref={&controller.canvas} role="application" tabindex="0" aria-label="Dasher. The arrow keys steer, and Enter opens the menu." />
                <div class="dasher-guide" ref={&controller.guide} hidden=true />
            </div>
            {footer::footer(&controller)}
        </div>
    }
}
