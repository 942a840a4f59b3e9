//! Takes a request along its route: tries each step in turn, and asks for the route again after a failure.

use std::{
    collections::HashMap,
    sync::{
        Arc, Mutex, OnceLock,
        atomic::{AtomicUsize, Ordering},
    },
};

use jiff::Timestamp;
use reqwest::{Client, Method, Request, RequestBuilder, Response};
use tokio::sync::{Mutex as AsyncMutex, OnceCell};
use url::{Origin, Url};

use super::{
    Patience, SignIn, Source, Step,
    clients::Clients,
    deadline::Deadline,
    failure::{self, Failure},
    route::{Chooser, ROUTE_LASTS_SECONDS, Route},
    tunnel::Relay,
};
use crate::{
    Error, ErrorCode, Result,
    clock::{Clock, is_old},
    config::Connection,
    locked,
};

pub(super) struct Transport {
    domain: Origin,
    chooser: Chooser,
    clients: Clients,
    direct: Client,
    clock: Arc<dyn Clock>,
    patience: Patience,
    /// Held while a route is asked for, so that requests that start together ask once.
    plans: AsyncMutex<HashMap<Origin, Arc<Plan>>>,
    latest: Mutex<Option<Journey>>,
    first_proxy: OnceLock<String>,
}

/// The way that one request took, for the doctor.
#[derive(Clone, Debug)]
pub(crate) struct Journey {
    pub source: Source,
    /// The step that answered, or the first one when none did.
    pub step: Step,
    /// The other steps that were tried and did not answer.
    pub passed_over: Vec<Step>,
    pub signed_in: Option<SignIn>,
    /// Why a script or the system's settings had no say.
    pub setback: Option<Error>,
}

/// A route in use.
struct Plan {
    route: Route,
    made: Timestamp,
    /// One for each step. A proxy's is opened when it is first needed.
    lanes: Vec<OnceCell<Lane>>,
    /// The step that answered last. Requests start there, so as not to wait for a dead proxy each time.
    working: AtomicUsize,
}

struct Lane {
    client: Client,
    relay: Relay,
}

/// A reply's head, and the time that is left for its body.
type Begun = (Response, Deadline);

impl Transport {
    pub fn new(
        connection: &Connection,
        chooser: Chooser,
        clock: Arc<dyn Clock>,
        patience: Patience,
    ) -> Result<Self> {
        let clients = Clients::new(connection, patience.connect)?;
        let fixed_proxy = chooser.fixed_proxy(connection.domain.url());
        Ok(Self {
            domain: connection.domain.url().origin(),
            chooser,
            direct: clients.direct()?,
            clients,
            clock,
            patience,
            plans: AsyncMutex::default(),
            latest: Mutex::default(),
            first_proxy: fixed_proxy.map(|proxy| proxy.to_string().into()).unwrap_or_default(),
        })
    }

    pub fn request(&self, method: Method, url: Url) -> RequestBuilder {
        self.direct.request(method, url)
    }

    /// The request goes out at most once, however many steps are tried.
    pub async fn execute(&self, request: Request) -> Result<Begun> {
        let url = request.url();
        let known = self.plans.lock().await.get(&url.origin()).cloned();
        let plan = self.plan_for(url).await?;
        let failure = match self.follow(&plan, &request).await {
            Ok(begun) => return Ok(begun),
            Err(failure) => failure,
        };
        let was_remembered = known.is_some_and(|known| Arc::ptr_eq(&known, &plan));
        if !was_remembered || matches!(failure, Failure::Sent(_)) {
            return Err(failure.into_error());
        }
        // The computer may have moved to another network since the route was chosen.
        let fresh = self.plan_for(url).await?;
        if fresh.route.steps == plan.route.steps {
            return Err(failure.into_error());
        }
        self.follow(&fresh, &request).await.map_err(Failure::into_error)
    }

    pub fn first_proxy(&self) -> Option<&str> {
        self.first_proxy.get().map(String::as_str)
    }

    pub fn latest_journey(&self) -> Option<Journey> {
        locked(&self.latest).clone()
    }

    pub async fn forget_routes(&self) {
        self.plans.lock().await.clear();
        *locked(&self.latest) = None;
    }

    async fn plan_for(&self, url: &Url) -> Result<Arc<Plan>> {
        let mut plans = self.plans.lock().await;
        let now = self.clock.now();
        plans.retain(|_, plan| !is_old(plan.made, ROUTE_LASTS_SECONDS, now));
        if let Some(plan) = plans.get(&url.origin()) {
            return Ok(plan.clone());
        }
        let route = self.chooser.route_to(url, &self.clients).await?;
        tracing::debug!(source = ?route.source, steps = ?route.steps, "route");
        let lanes = route.steps.iter().map(|_| OnceCell::new()).collect();
        let plan = Arc::new(Plan { route, made: now, lanes, working: AtomicUsize::new(0) });
        plans.insert(url.origin(), plan.clone());
        Ok(plan)
    }

    /// A plan that fails is forgotten.
    async fn follow(&self, plan: &Arc<Plan>, request: &Request) -> Result<Begun, Failure> {
        let outcome = self.try_steps(plan, request).await;
        if outcome.is_err() {
            self.plans.lock().await.retain(|_, other| !Arc::ptr_eq(other, plan));
        }
        outcome
    }

    async fn try_steps(&self, plan: &Plan, request: &Request) -> Result<Begun, Failure> {
        let steps = &plan.route.steps;
        let first = plan.working.load(Ordering::Relaxed);
        let mut silence = None;
        for index in (first..steps.len()).chain(0..first) {
            match self.try_step(plan, index, request).await {
                Err(Failure::Silent(error)) => {
                    tracing::debug!(step = %steps[index], cause = error.detail, "no answer");
                    silence.get_or_insert(error);
                }
                outcome => {
                    plan.working.store(index, Ordering::Relaxed);
                    self.record(request.url(), plan, index, &steps[..index]);
                    return outcome;
                }
            }
        }
        self.record(request.url(), plan, 0, &steps[1..]);
        // Going without the script was a guess, so the script is the thing to mend.
        let cause = plan.route.setback.clone().or(silence);
        Err(Failure::Silent(cause.unwrap_or_else(|| ErrorCode::Unreachable.into())))
    }

    async fn try_step(
        &self,
        plan: &Plan,
        index: usize,
        request: &Request,
    ) -> Result<Begun, Failure> {
        let (client, relay) = match &plan.route.steps[index] {
            Step::Direct => (&self.direct, None),
            Step::Through(proxy) => {
                let open = async || {
                    let relay = Relay::start(proxy.clone(), self.clients.tls.clone()).await?;
                    Ok(Lane { client: self.clients.through(&relay)?, relay })
                };
                let lane =
                    plan.lanes[index].get_or_try_init(open).await.map_err(Failure::Refused)?;
                (&lane.client, Some(&lane.relay))
            }
        };
        let request =
            request.try_clone().ok_or_else(|| Failure::Refused(failure::unbuildable()))?;
        let deadline = self.clients.checking.deadline_in(self.patience.reply);
        match deadline.bound(client.execute(request)).await {
            Ok(Ok(response)) => Ok((response, deadline)),
            Ok(Err(error)) => Err(Failure::of(&error, relay)),
            Err(late) => Err(Failure::Sent(ErrorCode::TimedOut.because(late))),
        }
    }

    fn record(&self, url: &Url, plan: &Plan, index: usize, passed_over: &[Step]) {
        if url.origin() != self.domain {
            return;
        }
        let step = plan.route.steps[index].clone();
        if let Step::Through(proxy) = &step {
            self.first_proxy.get_or_init(|| proxy.to_string());
        }
        *locked(&self.latest) = Some(Journey {
            source: plan.route.source.clone(),
            step,
            passed_over: passed_over.to_vec(),
            signed_in: plan.lanes[index].get().and_then(|lane| lane.relay.signed_in()),
            setback: plan.route.setback.clone(),
        });
    }
}
