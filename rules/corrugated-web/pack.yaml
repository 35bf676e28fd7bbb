format: 1
version: "1.0"
uses: [building, geometry, sections, protection, inspection]
title:
  zh: 波浪腹板钢结构应用技术规程
  en: Technical specification for steel structures with corrugated webs and plates
status:
  zh: T/CECS 征求意见稿（2021），未正式发布
  en: a T/CECS draft for comment of 2021, not a published standard
