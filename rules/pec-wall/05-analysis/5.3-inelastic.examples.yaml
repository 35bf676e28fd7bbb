format: 1
from: ../example-design.yaml
subject: building/analysis
given: {nonlinearMethod: both}
examples:
  - name: 5.3.1/spatial met
    given: {spatialModel: true}
    expect: {5.3.1/spatial: pass}
  - name: 5.3.1/spatial not met
    given: {spatialModel: false}
    expect: {5.3.1/spatial: fail}
  - name: 5.3.4/time-history met
    given: {building: {height: 151}}
    expect: {5.3.4/time-history: pass}
  - name: 5.3.4/time-history not met
    given: {nonlinearMethod: pushover, building: {height: 151}}
    expect: {5.3.4/time-history: fail}
  - name: 5.3.4/independent on the limit
    given: {independentAnalyses: 2, building: {height: 201}}
    expect: {5.3.4/independent: pass 1}
  - name: 5.3.4/independent not met
    given: {independentAnalyses: 1, building: {height: 201}}
    expect: {5.3.4/independent: fail}
  - name: 5.3.4/gravity met
    given: {gravityApplied: true}
    expect: {5.3.4/gravity: pass}
  - name: 5.3.4/gravity not met
    given: {gravityApplied: false}
    expect: {5.3.4/gravity: fail}
  - name: 5.3.4/second-order met
    given: {nonlinearSecondOrder: true}
    expect: {5.3.4/second-order: pass}
  - name: 5.3.4/second-order not met
    given: {nonlinearSecondOrder: false}
    expect: {5.3.4/second-order: fail}
  - name: 5.3.5 on the limit
    given: {loadPatterns: 2}
    expect: {5.3.5: pass 1}
  - name: 5.3.5 not met
    given: {loadPatterns: 1}
    expect: {5.3.5: fail}
  - name: 5.3.6/real-records on the limit
    given: {realRecords: 2, artificialRecords: 1}
    expect: {5.3.6/real-records: pass 1}
  - name: 5.3.6/real-records not met
    given: {realRecords: 4, artificialRecords: 3}
    expect: {5.3.6/real-records: fail}
  - name: 5.3.6/duration-periods on the limit
    given: {duration: 20, building: {periodY: 4}}
    expect: {5.3.6/duration-periods: pass 1}
  - name: 5.3.6/duration-periods not met
    given: {duration: 19, building: {periodY: 4}}
    expect: {5.3.6/duration-periods: fail}
  - name: 5.3.6/duration on the limit
    given: {duration: 15}
    expect: {5.3.6/duration: pass 1}
  - name: 5.3.6/duration not met
    given: {duration: 14}
    expect: {5.3.6/duration: fail}
  - name: 5.3.6/envelope on the limit
    given: {resultTaken: envelope, realRecords: 2, artificialRecords: 1}
    expect: {5.3.6/envelope: pass 1}
  - name: 5.3.6/envelope on the limit (2)
    given: {resultTaken: mean, realRecords: 5, artificialRecords: 2}
    expect: {5.3.6/envelope: pass 1}
  - name: 5.3.6/envelope not met
    given: {resultTaken: mean, realRecords: 4, artificialRecords: 2}
    expect: {5.3.6/envelope: fail}
  - name: 5.3.6/spectrum met
    given: {spectrumFloor: true}
    expect: {5.3.6/spectrum: pass}
  - name: 5.3.6/spectrum not met
    given: {spectrumFloor: false}
    expect: {5.3.6/spectrum: fail}
  - name: 5.3.6/directions on the limit
    given: {veryIrregular: true, motionComponents: 2}
    expect: {5.3.6/directions: pass 1}
  - name: 5.3.6/directions not met
    given: {veryIrregular: true, motionComponents: 1}
    expect: {5.3.6/directions: fail}
