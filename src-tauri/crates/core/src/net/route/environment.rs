//! `HTTPS_PROXY`, `ALL_PROXY` and `NO_PROXY`, in either letter case.

use std::ffi::OsString;

use proxy_watch::BypassRules;
use url::Url;

use super::bypass;
use crate::{
    ErrorCode, Result,
    config::{Proxy, unquoted},
};

const PROXY_VARIABLES: &[&str] = &["HTTPS_PROXY", "https_proxy", "ALL_PROXY", "all_proxy"];
const EXCEPTION_VARIABLES: &[&str] = &["NO_PROXY", "no_proxy"];

pub(super) struct Environment {
    /// With the name of its variable.
    pub proxy: Option<Result<(&'static str, Proxy)>>,
    exceptions: Option<(&'static str, BypassRules)>,
}

impl Environment {
    pub fn read(variable: impl Fn(&str) -> Option<OsString>) -> Self {
        // A blank variable counts as unset, so it does not hide the next.
        let first_set = |names: &[&'static str]| {
            names.iter().find_map(|name| {
                let value = variable(name)?;
                (!unquoted(&value.to_string_lossy()).is_empty()).then_some((*name, value))
            })
        };
        Self {
            proxy: first_set(PROXY_VARIABLES).map(|(name, value)| Ok((name, proxy(name, &value)?))),
            exceptions: first_set(EXCEPTION_VARIABLES).map(|(name, list)| {
                (name, bypass::from_variable(unquoted(&list.to_string_lossy())))
            }),
        }
    }

    /// The variable that exempts this URL from every proxy.
    pub fn exception_for(&self, url: &Url) -> Option<&'static str> {
        let (name, rules) = self.exceptions.as_ref()?;
        rules.matches_url(url).then_some(*name)
    }
}

fn proxy(name: &str, value: &OsString) -> Result<Proxy> {
    let unusable = |cause| ErrorCode::InvalidProxy.because(format!("{name} {cause}"));
    let text = value.to_str().ok_or_else(|| unusable("is not UTF-8"))?;
    Proxy::parse_ignoring_path(text).map_err(|fault| unusable(fault.expectation()))
}
