format: 1
version: "0.1"
title: {zh: 示例标准, en: Sample standard}
status: {zh: 仅供起步，不是真实标准, en: "a starting point, not a real standard"}
