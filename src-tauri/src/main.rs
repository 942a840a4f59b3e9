//! Selfdesk's window.

// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod background;
mod commands;
mod desktop;
mod launch;
mod menu;
mod tray;
#[cfg(target_os = "linux")]
mod webkit_gtk;
mod window;

use std::{process::ExitCode, sync::Arc};

use clap::Parser;
use selfdesk_core::{app::App, client::Platform, config::Sources};
use tauri::{AppHandle, Manager, RunEvent, async_runtime};
use tauri_plugin_window_state::StateFlags;

use crate::{background::Background, desktop::Shell, launch::Arguments};

fn main() -> ExitCode {
    #[cfg(target_os = "linux")]
    webkit_gtk::set_switches();
    let arguments = Arguments::parse();
    selfdesk_core::logging::start();
    run(arguments).map_or_else(
        |error| {
            eprintln!("selfdesk: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(arguments: Arguments) -> Result<(), Box<dyn std::error::Error>> {
    // Tauri would panic.
    #[cfg(target_os = "linux")]
    gtk::init().map_err(|_| "there is no display to open a window on; selfdesk-cli needs none")?;
    let sources = Sources::of_this_system(arguments.options.clone())?;
    let mut context = tauri::generate_context!();
    // The demo is an instance of its own, so it can run beside the real account and shares no files with it.
    if arguments.options.demo.is_some() {
        context.config_mut().identifier.push_str(".Demo");
    }
    let shell = tauri::Builder::default()
        .plugin(tauri_plugin_single_instance::init(launch::arrive_from_second_instance))
        .plugin(
            tauri_plugin_window_state::Builder::new()
                .with_state_flags(StateFlags::SIZE | StateFlags::MAXIMIZED)
                .build(),
        )
        .plugin(tauri_plugin_autostart::Builder::new().arg("--background").build())
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_notification::init())
        .invoke_handler(tauri::generate_handler![commands::call])
        .on_menu_event(menu::chosen)
        .on_window_event(window::changed)
        .build(context)?;

    let target = arguments.target(&std::env::current_dir().unwrap_or_default());
    // Only now is it certain that this is the one instance.
    #[cfg(target_os = "linux")]
    if arguments.background && target.is_none() && arguments.options.demo.is_none() {
        background::become_watcher(shell.handle(), &sources);
    }
    // The account loads while the webview starts.
    let desktop = Arc::new(Shell::new(shell.handle().clone()));
    let app = App::new(sources, Platform::of_this_system(), desktop.clone());
    shell.manage(app.clone());

    async_runtime::spawn(async move {
        app.start(target).await;
        app.watch().await;
    });
    if !arguments.background {
        window::show(shell.handle())?;
    }
    let mut background = Background::new(arguments.options);
    shell.run(move |handle, event| respond(handle, event, &desktop, &mut background));
    Ok(())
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
