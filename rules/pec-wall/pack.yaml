format: 1
version: "1.0"
uses: [building, geometry, sections, protection, inspection]
title:
  zh: 装配式部分填充钢-混凝土组合剪力墙结构住宅技术规程
  en: Technical specification for prefabricated partially encased composite (PEC) shear wall structures
status:
  zh: 浙江省工程建设标准征求意见稿，未正式发布
  en: a Zhejiang provincial draft for comment, not a published standard
