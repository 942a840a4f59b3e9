//! Lists whose pages do not say the truth.

use std::ops::Range;

use selfdesk_core::{ErrorCode, Result};
use selfdesk_demo::{Fault, Persona};
use serde_json::{Value, json};

use super::window::{reply, scim_error};
use crate::harness::TestBed;

const LIST: &str = "urn:ietf:params:scim:api:messages:2.0:ListResponse";

fn page(ids: Range<usize>, total: impl Into<Value>) -> Value {
    let items: Vec<_> = ids.map(|id| json!({ "id": id.to_string() })).collect();
    json!({ "schemas": [LIST], "totalResults": total.into(), "itemsPerPage": 2, "Resources": items })
}

/// How many items the pages gave, and the `startIndex` of each request.
async fn read(pages: &[Value]) -> (Result<usize, ErrorCode>, Vec<usize>) {
    let bed = TestBed::new(Persona::NewStarter).await;
    let api = bed.signed_in().await.api().unwrap();
    for page in pages {
        let (path, effect) = ("/admin/v1/MyDevices".into(), reply(200, page));
        bed.domain.inject(Fault { method: None, path, times: 1, after_handling: false, effect });
    }
    let found = api.list("MyDevices", None).await.map(|items| items.len());
    let starts =
        bed.domain.requests().iter().map(|request| request.query[0].1.parse().unwrap()).collect();
    (found.map_err(|error| error.code), starts)
}

#[tokio::test]
async fn a_list_longer_than_a_page_arrives_whole() {
    let bed = TestBed::new(Persona::Crowded).await;
    bed.domain.switch(|switches| switches.crowded_groups = 1001);
    let groups = bed.signed_in().await.api().unwrap().list("MyGroups", None).await.unwrap();
    assert_eq!((groups.len(), bed.domain.requests().len()), (1001, 2));
}

#[tokio::test]
async fn the_items_are_counted_whatever_the_total_says() {
    assert_eq!(read(&[page(0..2, 3), page(2..3, 3)]).await, (Ok(3), vec![1, 3]));
    for total in [json!(0), json!(2), json!(900), json!("many"), Value::Null] {
        let pages = [0..2, 2..3, 0..0].map(|ids| page(ids, total.clone()));
        assert_eq!(read(&pages).await, (Ok(3), vec![1, 3, 4]), "{total}");
    }
}

#[tokio::test]
async fn a_repeated_page_ends_the_list_and_endless_pages_are_refused() {
    assert_eq!(read(&[page(0..2, 9), page(0..2, 9)]).await, (Ok(2), vec![1, 3]));
    assert_eq!(read(&[page(0..2, 3), page(1..3, 3), page(0..0, 3)]).await.0, Ok(3));
    let endless: Vec<_> = (0..200).map(|id| page(id..id + 1, 9000)).collect();
    let (outcome, starts) = read(&endless).await;
    assert_eq!((outcome, starts.len()), (Err(ErrorCode::TooLarge), 100));
}

#[tokio::test]
async fn only_a_list_that_is_empty_means_none() {
    for empty in [json!({ "totalResults": 0 }), json!({ "schemas": [LIST], "Resources": null })] {
        assert_eq!(read(&[empty]).await.0, Ok(0));
    }
    for other in [
        json!({}),
        json!({ "schemas": [LIST], "totalResults": 3 }),
        json!({ "schemas": [LIST], "Resources": "withheld" }),
        scim_error(500, "error.internal", "Sent with status 200."),
    ] {
        assert_eq!(
            read(std::slice::from_ref(&other)).await.0,
            Err(ErrorCode::UnreadableReply),
            "{other}"
        );
    }
}
