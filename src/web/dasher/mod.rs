//! The Dasher view: the written text, the controls, and the picture that is steered through.

mod controls;
mod engine;
mod footer;
mod full_screen;
mod learning;
mod listeners;
mod paint;
mod prompt;
mod speech;
mod storage;
mod text_tools;
mod written;

use std::rc::Rc;

use yew::prelude::*;

use super::parts::use_size;
use super::scene::SceneProps;
use crate::page::dasher::Dasher;
use engine::Engine;

#[component]
pub fn DasherView(SceneProps { scene }: &SceneProps) -> Html {
    let update = use_force_update();
    let engine =
        (*use_memo((), |()| Engine::new(Callback::from(move |()| update.force_update())))).clone();
    let (status, state) = (engine.status(), &scene.state);
    let size = use_size(&engine.canvas);
    let is_full = full_screen::use_full_screen(&engine.root);
    use_effect_with(engine.clone(), |engine| {
        let listeners = listeners::listen(engine);
        move || drop(listeners)
    });
    use_effect_with((engine.clone(), size), |(engine, size)| {
        engine.size.set(*size);
        engine.redraw();
    });
    use_effect_with((engine.clone(), scene.is_visible), |(engine, is_visible)| {
        engine.is_visible.set(*is_visible);
        engine.act(Dasher::stop);
    });
    let linked = ["language", "practice"].map(|name| state.setting(name).to_owned());
    use_effect_with((engine.clone(), linked), |(engine, [language, sentence])| {
        engine.act(|dasher| dasher.follow_link(language, sentence));
    });

    let language = status.settings.language;
    let direction = if language.is_right_to_left { "rtl" } else { "ltr" };
    let is_busy = (scene.is_visible && status.learned.is_some()).then_some("");
    html! {
        <div class={classes!("dasher", is_full.then_some("full"))} ref={&engine.root} data-busy={is_busy}>
            <div class="dasher-page card">
                <textarea
                    ref={&engine.written.node}
                    aria-label="Written text"
                    placeholder="What you write appears here"
                    lang={language.tag}
                    dir={direction}
                    spellcheck="false"
                />
                {text_tools::text_tools(&engine, scene)}
            </div>
            <controls::Controls engine={engine.clone()} settings={status.settings} is_full={is_full.clone()} dispatch={&scene.dispatch} />
            {prompt::prompt(&engine, scene)}
            <div class="dasher-stage">
                <canvas ref={&engine.canvas} role="application" tabindex="0" aria-label="Dasher. Space starts and stops, and the arrow keys steer." />
                <div class="dasher-guide" ref={&engine.guide} hidden=true />
            </div>
            {footer::footer(&engine)}
        </div>
    }
}

fn button(label: &'static str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html!(<button disabled={!is_enabled} {onclick}>{label}</button>)
}

/// A listener that needs the engine itself.
fn with<E>(engine: &Rc<Engine>, job: impl Fn(&Rc<Engine>) + 'static) -> Callback<E> {
    let engine = engine.clone();
    Callback::from(move |_| job(&engine))
}
