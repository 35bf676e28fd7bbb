format: 1
version: "1.0"
uses: [building, geometry, sections, protection, inspection]
title:
  zh: 钢板墙和钢板组合墙应用技术规程
  en: Technical specification for steel plate walls and steel plate-concrete composite walls
status:
  zh: 浙江省工程建设标准报批稿，未正式发布
  en: a Zhejiang draft submitted for approval, not a published standard
