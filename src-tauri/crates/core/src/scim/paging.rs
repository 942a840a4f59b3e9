//! Reads a list page by page (RFC 7644, section 3.4.2.4), without trusting what the pages claim.

use std::collections::HashSet;

use serde_json::Value;

use super::{Api, Node, urn};
use crate::{ErrorCode, Result, json};

const PAGE_SIZE: usize = 1000;
const MAX_PAGES: usize = 100;

impl Api {
    pub async fn list(&self, endpoint: &str, filter: Option<&str>) -> Result<Vec<Value>> {
        let (mut found, mut seen) = (Vec::new(), HashSet::new());
        let (mut start, mut bytes, mut values) = (1, 0, 0);
        for _ in 0..MAX_PAGES {
            let page = self.page(endpoint, filter, start, PAGE_SIZE).await?;
            (bytes, values) = (bytes + page.bytes, values + page.values);
            json::within_limits(bytes, values)?;
            // `itemsPerPage` echoes the page size, so the items themselves are counted.
            let (received, known) = (page.items.len(), found.len());
            start += received;
            let identity =
                |item: &Value| Node::new(item).get("id").text().unwrap_or_else(|| item.to_string());
            found.extend(page.items.into_iter().filter(|item| seen.insert(identity(item))));
            // A total below what has arrived is wrong, and says nothing about the end.
            let complete =
                page.total == Some(start - 1) && received != page.size.unwrap_or(PAGE_SIZE);
            if complete || found.len() == known {
                return Ok(found);
            }
        }
        Err(ErrorCode::TooLarge.because(format!("more than {MAX_PAGES} pages")))
    }

    /// Up to `count` items from `start`, which counts from 1.
    pub async fn page(
        &self,
        endpoint: &str,
        filter: Option<&str>,
        start: usize,
        count: usize,
    ) -> Result<Page> {
        let mut query = vec![("startIndex", start.to_string()), ("count", count.to_string())];
        query.extend(filter.map(|filter| ("filter", filter.to_owned())));
        let reply = self.read(self.url(&[endpoint], &query)?, &[]).await?;
        let body = reply.json()?;
        let body = Node::new(&body);
        let resources = body.get("Resources");
        let items: Vec<_> =
            resources.items().map(Node::raw).filter(|item| item.is_object()).cloned().collect();
        let total = body.get("totalResults").count().map(|total| total as usize);
        // `Resources` may be left out of an empty list. An empty first page that claims otherwise is not "none".
        let is_list = total.is_some() || resources.raw().is_array() || body.has_schema(urn::LIST);
        let claims_items = resources.exists() || (start == 1 && total > Some(0));
        if !is_list || (items.is_empty() && claims_items) {
            return Err(reply.status_error());
        }
        let size = body.get("itemsPerPage").count().map(|size| size as usize);
        Ok(Page {
            items,
            total,
            size,
            bytes: reply.body.len(),
            values: json::count_values(&reply.body)?,
        })
    }
}

pub struct Page {
    pub items: Vec<Value>,
    total: Option<usize>,
    size: Option<usize>,
    bytes: usize,
    values: usize,
}
