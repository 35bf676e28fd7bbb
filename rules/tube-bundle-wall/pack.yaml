format: 1
version: "1.0"
uses: [building, geometry, sections, protection, inspection]
title:
  zh: 钢管混凝土束组合结构技术标准
  en: Technical standard for composite structures of concrete-filled tube bundles
status:
  zh: CECS 征求意见稿，未正式发布
  en: a CECS draft for comment, not a published standard
