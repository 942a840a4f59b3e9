//! Selfdesk's window.

// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(all(target_os = "macos", panic = "abort"))]
compile_error!("on macOS, wry must unwind to survive a reply that races a closing window");

mod background;
mod commands;
mod desktop;
mod failure;
mod launch;
mod menu;
mod tray;
mod window;

use std::{process::ExitCode, sync::Arc};

use clap::Parser;
use selfdesk_core::{
    app::App,
    client::Platform,
    config::{Options, Sources},
};
use selfdesk_desktop::{arrivals::Arrivals, language::text_at_start, login::Start, webkit_gtk};
use tauri::{AppHandle, Manager, RunEvent, async_runtime};
use tauri_plugin_window_state::StateFlags;

use crate::{background::Background, desktop::Shell, failure::Failure, launch::Arguments};

fn main() -> ExitCode {
    #[expect(unsafe_code, reason = "it changes the environment")]
    // SAFETY: nothing has started a thread yet.
    unsafe {
        webkit_gtk::set_switches();
    }
    selfdesk_core::logging::start();
    let (options, outcome) = match Arguments::try_parse() {
        Ok(arguments) => (arguments.options.clone(), run(arguments)),
        Err(error) => (Options::default(), Err(Failure::Usage(error))),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            let sources = Sources::of_this_system(options).ok();
            failure.report(&text_at_start(sources.as_ref()))
        }
    }
}

fn run(arguments: Arguments) -> Result<(), Failure> {
    let sources = Sources::of_this_system(arguments.options.clone()).map_err(Failure::Settings)?;
    let start = arguments.start(&sources);
    if start == Start::Not {
        return Ok(());
    }
    // Tauri would panic.
    #[cfg(target_os = "linux")]
    gtk::init().map_err(|_| Failure::NoDisplay)?;
    let shell = build_shell(&arguments.options, start)?;

    let target = arguments.target(&std::env::current_dir().unwrap_or_default());
    // Only now is it certain that this is the one instance.
    #[cfg(target_os = "linux")]
    if start == Start::InBackground && target.is_none() && arguments.options.demo.is_none() {
        background::become_watcher(shell.handle(), &sources);
    }
    let desktop = Arc::new(Shell::new(shell.handle().clone(), sources.clone()));
    // The menu comes before the window: added later, it takes its height out of the restored size.
    desktop.set_menu(&text_at_start(Some(&sources)));
    let app = App::new(sources, Platform::of_this_system(), desktop.clone());
    let arrivals = Arc::new(Arrivals::new(app.clone()));
    shell.manage(app.clone());
    shell.manage(arrivals.clone());

    // The account loads while the webview starts.
    async_runtime::spawn(async move {
        arrivals.start(target).await;
        app.watch().await;
    });
    if start == Start::WithWindow {
        window::show(shell.handle())?;
    }
    let mut background = Background::new(arguments.options);
    shell.run(move |handle, event| respond(handle, event, &desktop, &mut background));
    Ok(())
}

#[cfg_attr(not(target_os = "macos"), expect(unused_variables, reason = "only macOS has a Dock"))]
fn build_shell(options: &Options, start: Start) -> tauri::Result<tauri::App> {
    let mut context = tauri::generate_context!();
    // The demo is an instance of its own, so it can run beside the real account and shares no files with it.
    if options.demo.is_some() {
        context.config_mut().identifier.push_str(".Demo");
    }
    let builder = tauri::Builder::default()
        .plugin(tauri_plugin_single_instance::init(launch::arrive_from_second_instance))
        .plugin(
            tauri_plugin_window_state::Builder::new()
                .with_state_flags(StateFlags::SIZE | StateFlags::MAXIMIZED)
                .build(),
        )
        .plugin(tauri_plugin_dialog::init())
        .invoke_handler(tauri::generate_handler![commands::call, commands::shortcut])
        .on_menu_event(menu::chosen)
        .on_window_event(window::changed);

    // In the background, Selfdesk neither takes the focus nor sits in the Dock.
    #[cfg(target_os = "macos")]
    if start == Start::InBackground {
        let mut shell = builder.activate_ignoring_other_apps(false).build(context)?;
        shell.set_activation_policy(tauri::ActivationPolicy::Accessory);
        return Ok(shell);
    }
    builder.build(context)
}

fn respond(handle: &AppHandle, event: RunEvent, desktop: &Shell, background: &mut Background) {
    match event {
        // No code means that the last window was closed.
        RunEvent::ExitRequested { code: None, api, .. } if desktop.stays_in_background() => {
            background.enter(handle, &api);
        }
        RunEvent::Exit => {
            // The wait for a slow refresh must not look like a frozen window.
            handle.webview_windows().values().for_each(|window| drop(window.hide()));
            async_runtime::block_on(async {
                app(handle).window_closed().await;
                app(handle).settled().await;
            });
            background.hand_over(handle);
        }
        #[cfg(target_os = "macos")]
        RunEvent::Opened { urls } => {
            for url in urls {
                let target = selfdesk_core::app::Target::parse(url.as_str(), "/".as_ref());
                launch::arrive(handle, Some(target));
            }
        }
        #[cfg(target_os = "macos")]
        RunEvent::Reopen { .. } => launch::arrive(handle, None),
        _ => {}
    }
}

fn app(handle: &AppHandle) -> Arc<App> {
    handle.state::<Arc<App>>().inner().clone()
}
