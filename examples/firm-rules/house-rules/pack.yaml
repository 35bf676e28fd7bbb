format: 1
version: "1.0"
title:
  zh: 企业技术措施（示例）
  en: House rules (an example)
status:
  zh: 示例，不是任何企业的实际规定
  en: an example, and the rules of no real firm
cite: House
uses: [building, geometry, sections]
