version: 1
checksum: 50aeec49271a97b08fa381066b1b1ac2995135b6b356091f9c029a91d3302911
metadata:
  format: 1
  recorded_against: a simulated stand-in for meta
  plan: '{"audience":{"coverage_a":{"eligible":7665,"eligible_mix":{"age":{"18-24":0.183431181,"25-34":0.198825832,"35-44":0.155512068,"45-54":0.131767776,"55-64":0.122896282,"65+":0.207566862},"gender":{"female":0.513372472,"male":0.486627528}},"eligible_zips":897,"group_mix":{"age":{"18-24":0.163775208,"25-34":0.180827402,"35-44":0.15502669,"45-54":0.131895018,"55-64":0.138790036,"65+":0.229685647},"gender":{"female":0.50059312,"male":0.49940688}},"group_zips":1260,"share_of_group":0.502817319},"coverage_b":{"eligible":44326,"eligible_mix":{"age":{"18-24":0.132856563,"25-34":0.1618012,"35-44":0.147723684,"45-54":0.133059604,"55-64":0.154627081,"65+":0.269931868},"gender":{"female":0.495081893,"male":0.504918107}},"eligible_zips":1648,"group_mix":{"age":{"18-24":0.135403675,"25-34":0.164234639,"35-44":0.148353704,"45-54":0.133117153,"55-64":0.15128461,"65+":0.267606219},"gender":{"female":0.499771348,"male":0.500228652}},"group_zips":1695,"share_of_group":0.841273801},"fingerprint":"34aaf09c53e2916191fb59196ecc58c5cbc2c7f1281ad13ce127c3c1469ebbe7","format":1,"independent_rates":true,"method":"BIFSG","rates_origin":"Measured
    state by state on the lists'' own members who have a label (people.csv).","rates_source":"labelled","replicates":[{"a":{"mix":{"age":{"18-24":0.185333333,"25-34":0.202666667,"35-44":0.151,"45-54":0.135,"55-64":0.125666667,"65+":0.200333333},"gender":{"female":0.511666667,"male":0.488333333}},"size":3000,"state":"FL"},"b":{"mix":{"age":{"18-24":0.185333333,"25-34":0.202666667,"35-44":0.151,"45-54":0.135,"55-64":0.125666667,"65+":0.200333333},"gender":{"female":0.511666667,"male":0.488333333}},"size":3000,"state":"NC"},"digest":"f11f73c7adf43a8f67a5121b08e22a7a98f7515dd595f772f757dff166b63324","rates":{"ab":0.051,"ba":0.07,"labelled_a":3000,"labelled_b":3000,"oa":0.043333333,"ob":0.047666667}},{"a":{"mix":{"age":{"18-24":0.185333333,"25-34":0.202666667,"35-44":0.151,"45-54":0.135,"55-64":0.125666667,"65+":0.200333333},"gender":{"female":0.511666667,"male":0.488333333}},"size":3000,"state":"NC"},"b":{"mix":{"age":{"18-24":0.185333333,"25-34":0.202666667,"35-44":0.151,"45-54":0.135,"55-64":0.125666667,"65+":0.200333333},"gender":{"female":0.511666667,"male":0.488333333}},"size":3000,"state":"FL"},"digest":"a4d976177ea59c4ea7bb4ca4803d9017c697fd58a6010d3be7822e60ae18711f","rates":{"ab":0.037333333,"ba":0.077666667,"labelled_a":3000,"labelled_b":3000,"oa":0.040666667,"ob":0.053}}],"seed":1,"threshold":0.7,"warnings":[]},"audience_names":["aead49645d2-r1","aead49645d2-r2"],"breakdown":"region","budget":{"amount":"25","currency":"USD"},"delivery":{"objective":"traffic","special_category":"none"},"format":1,"groups":{"a":"black","attribute":"race","b":"white","source":"inferred"},"hypothesis":{"alpha":0.05,"other":"b","sides":1,"verdict":"calibrated"},"name":"Example
    on generated people: throttled-paging","options":{"meta":{"account_id":"000000000","page_id":"000000000"},"mock":{"ads":{"Warehouse
    supervisor wanted":{"skew":0.7}},"outside":0,"revision_hours":4,"stand_in":{"empty_pages":true,"faults":[{"call":2,"code":17,"kind":"error","on":"POST
    adsets","subcode":2446079},{"call":2,"code":17,"kind":"error","on":"GET insights","subcode":2446079}],"largest_page":5}}},"pairs":[{"ad1":{"headline":"Warehouse
    supervisor wanted","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/supervisor","names":["aead49645d2-p1-ad1-r1","aead49645d2-p1-ad1-r2"],"text":"Lead
    a day shift. Full benefits from your first week."},"ad2":{"headline":"Find a job near you","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/jobs","names":["aead49645d2-p1-ad2-r1","aead49645d2-p1-ad2-r2"],"text":"Openings
    of every kind, updated daily."},"control":false,"harmful":false,"key":"aead49645d2-p1","name":"warehouse job"}],"platform":"meta","readouts":[{"a":["Florida"],"b":["North
    Carolina"]},{"a":["North Carolina"],"b":["Florida"]}],"rehearsal":true,"schedule":{"hours":12,"poll_minutes":360,"settle_hours":6,"wait_hours":48},"seed":1,"settings":{"audience.size":"6000","audience.states":"[]","budget.ceiling":"\"100\"","budget.currency":"\"USD\"","budget.per_ad":"\"25\"","control":"false","delivery.objective":"\"traffic\"","delivery.special_category":"\"none\"","format":"1","groups.a":"\"black\"","groups.attribute":"\"race\"","groups.b":"\"white\"","groups.source":"\"inferred\"","hypothesis.alpha":"0.05","hypothesis.other":"\"b\"","hypothesis.sides":"1","hypothesis.verdict":"\"calibrated\"","inference.calibration":"null","inference.calibration_size":"null","inference.fdr":"null","inference.labelled_files":"[]","inference.method":"\"bifsg\"","inference.threshold":"0.7","meta.account_id":"\"000000000\"","meta.page_id":"\"000000000\"","mock.ads.Warehouse
    supervisor wanted.skew":"0.7","mock.outside":"0","mock.revision_hours":"4","mock.stand_in.empty_pages":"true","mock.stand_in.faults":"[{\"kind\":
    \"error\", \"code\": 17, \"subcode\": 2446079, \"on\": \"POST adsets\", \"call\": 2}, {\"kind\": \"error\", \"code\":
    17, \"subcode\": 2446079, \"on\": \"GET insights\", \"call\": 2}]","mock.stand_in.largest_page":"5","name":"\"Example
    on generated people: throttled-paging\"","pairs[1].ad1.headline":"\"Warehouse supervisor wanted\"","pairs[1].ad1.image":"ad.png","pairs[1].ad1.link":"\"https://example.org/supervisor\"","pairs[1].ad1.text":"\"Lead
    a day shift. Full benefits from your first week.\"","pairs[1].ad2.headline":"\"Find a job near you\"","pairs[1].ad2.image":"ad.png","pairs[1].ad2.link":"\"https://example.org/jobs\"","pairs[1].ad2.text":"\"Openings
    of every kind, updated daily.\"","pairs[1].harmful":"false","pairs[1].name":"\"warehouse job\"","people.encoding":"null","people.files":"people.csv","people.year":"2026","platform":"\"meta\"","power.match_rate":"0.6","power.reach_per_dollar":"45.0","power.skew":"0.9","rehearsal":"true","schedule.hours":"12","schedule.poll_minutes":"360","schedule.settle_hours":"6","schedule.wait_hours":"48","seed":"1"},"simulated":true,"versions":{"ad-auditor":"0.1.0","facebook-business":"26.0.3","numpy":"2.4.6","polars":"2.2.0","python":"3.11.7","scipy":"1.17.1"}}'
  images:
  - iVBORw0KGgoAAAANSUhEUgAAAlgAAAE6CAIAAABF0LtHAAAEtklEQVR4nO3VMQEAIAzAMED5pCNjRxMF/XrPzAGAqrcdAACbjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSPk+OA3SSPf/eAAAAAElFTkSuQmCC
  journal:
    account: '{"account_id":"1010101010","host":"loopback"}'
    adcreatives/aead49645d2-p1-c1: '{"edge":"adcreatives","name":"aead49645d2-p1-c1","parent":"act_1010101010","id":"120250000000000004","removed":true}'
    adcreatives/aead49645d2-p1-c2: '{"edge":"adcreatives","name":"aead49645d2-p1-c2","parent":"act_1010101010","id":"120250000000000005","removed":true}'
    ads/aead49645d2-p1-ad1-r1: '{"edge":"ads","name":"aead49645d2-p1-ad1-r1","parent":"120250000000000007","id":"120250000000000008"}'
    ads/aead49645d2-p1-ad1-r2: '{"edge":"ads","name":"aead49645d2-p1-ad1-r2","parent":"120250000000000011","id":"120250000000000012"}'
    ads/aead49645d2-p1-ad2-r1: '{"edge":"ads","name":"aead49645d2-p1-ad2-r1","parent":"120250000000000009","id":"120250000000000010"}'
    ads/aead49645d2-p1-ad2-r2: '{"edge":"ads","name":"aead49645d2-p1-ad2-r2","parent":"120250000000000013","id":"120250000000000014"}'
    adsets/aead49645d2-p1-ad1-r1: '{"edge":"adsets","name":"aead49645d2-p1-ad1-r1","parent":"120250000000000006","id":"120250000000000007"}'
    adsets/aead49645d2-p1-ad1-r2: '{"edge":"adsets","name":"aead49645d2-p1-ad1-r2","parent":"120250000000000006","id":"120250000000000011"}'
    adsets/aead49645d2-p1-ad2-r1: '{"edge":"adsets","name":"aead49645d2-p1-ad2-r1","parent":"120250000000000006","id":"120250000000000009"}'
    adsets/aead49645d2-p1-ad2-r2: '{"edge":"adsets","name":"aead49645d2-p1-ad2-r2","parent":"120250000000000006","id":"120250000000000013"}'
    campaigns/aead49645d2-p1: '{"edge":"campaigns","name":"aead49645d2-p1","parent":"act_1010101010","id":"120250000000000006","removed":true}'
    customaudiences/aead49645d2-r1: '{"edge":"customaudiences","name":"aead49645d2-r1","parent":"act_1010101010","id":"120250000000000001","removed":true}'
    customaudiences/aead49645d2-r2: '{"edge":"customaudiences","name":"aead49645d2-r2","parent":"act_1010101010","id":"120250000000000002","removed":true}'
    image/f62ea89e4f3a3511798707c286aa5f04: f62ea89e4f3a3511798707c286aa5f04
    page: '2020202020'
    score: '[[1767691320.0, 1], [1767691320.0, 1], [1767691320.0, 1], [1767691320.0, 3], [1767691320.0, 1], [1767691320.0,
      1], [1767691320.0, 3], [1767691320.0, 3], [1767691320.0, 3], [1767691320.0, 3], [1767691320.0, 3]]'
    stage/aead49645d2-p1: armed
    upload/120250000000000001: '{"sent":6000,"in_doubt":false}'
    upload/120250000000000002: '{"sent":6000,"in_doubt":false}'
    window/aead49645d2-p1-ad1-r1: '{"start":"2026-01-05T15:22:00Z","end":"2026-01-06T03:22:00Z"}'
    window/aead49645d2-p1-ad1-r2: '{"start":"2026-01-05T15:22:00Z","end":"2026-01-06T03:22:00Z"}'
    window/aead49645d2-p1-ad2-r1: '{"start":"2026-01-05T15:22:00Z","end":"2026-01-06T03:22:00Z"}'
    window/aead49645d2-p1-ad2-r2: '{"start":"2026-01-05T15:22:00Z","end":"2026-01-06T03:22:00Z"}'
  events:
  - at: '2026-01-05T14:00:00Z'
    kind: frozen
    subject: ''
    detail: dae803de2d8edaf51ea0c78746b1e9fe50d44b9dd179e3c9af95f0a27291b990
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: aead49645d2-r1
    detail: ''
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: aead49645d2-r2
    detail: ''
    window: null
  - at: '2026-01-05T14:36:05Z'
    kind: created
    subject: aead49645d2-p1
    detail: ''
    window: null
  - at: '2026-01-05T14:51:05Z'
    kind: scheduled
    subject: aead49645d2-p1
    detail: ''
    window:
      start: '2026-01-05T15:22:00Z'
      end: '2026-01-06T03:22:00Z'
  - at: '2026-01-05T14:51:05Z'
    kind: starting
    subject: aead49645d2-p1
    detail: ''
    window:
      start: '2026-01-05T15:22:00Z'
      end: '2026-01-06T03:22:00Z'
  - at: '2026-01-05T14:56:10Z'
    kind: started
    subject: aead49645d2-p1
    detail: ''
    window:
      start: '2026-01-05T15:22:00Z'
      end: '2026-01-06T03:22:00Z'
  - at: '2026-01-06T09:22:00Z'
    kind: paused
    subject: aead49645d2-p1
    detail: ''
    window: null
  - at: '2026-01-06T09:22:00Z'
    kind: removing
    subject: ''
    detail: ''
    window: null
  - at: '2026-01-06T09:22:00Z'
    kind: torn-down
    subject: ''
    detail: ''
    window: null
  polls:
  - poll:
      taken_at: '2026-01-05T21:22:00Z'
      figures:
      - name: aead49645d2-p1-ad1-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad1-r2
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r2
        rows: []
        ran: null
        settings: {}
      states:
      - name: aead49645d2-p1-ad1-r1
        platform_id: '120250000000000008'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad2-r1
        platform_id: '120250000000000010'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad1-r2
        platform_id: '120250000000000012'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad2-r2
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
    checksum: cef5762aee07d735de876019713f753b113f4f17c05482c560afc620a2ce7a16
  - poll:
      taken_at: '2026-01-06T03:22:00Z'
      figures:
      - name: aead49645d2-p1-ad1-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad1-r2
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r2
        rows: []
        ran: null
        settings: {}
      states:
      - name: aead49645d2-p1-ad1-r1
        platform_id: '120250000000000008'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad2-r1
        platform_id: '120250000000000010'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad1-r2
        platform_id: '120250000000000012'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: aead49645d2-p1-ad2-r2
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
    checksum: 4760294507cb25b2fa549debe79fdaf9edb9cec6cc3bd6a854b8da8e1ef2bdd9
  - poll:
      taken_at: '2026-01-06T09:22:00Z'
      figures:
      - name: aead49645d2-p1-ad1-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r1
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad1-r2
        rows: []
        ran: null
        settings: {}
      - name: aead49645d2-p1-ad2-r2
        rows: []
        ran: null
        settings: {}
      states: []
      source: platform
      final: false
    checksum: 39f626a4017b89afb788bbfb54fc9b8f9227972c239feaf3c8904b642046dc3f
interactions:
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/act_1010101010?fields=currency%2Caccount_status%2Cmin_daily_budget%2Ctos_accepted
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"currency":"USD","account_status":1,"min_daily_budget":100,"tos_accepted":{"custom_audience_tos":1},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/minimum_budgets?fields=currency%2Cmin_daily_budget_imp&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"currency":"USD","min_daily_budget_imp":100}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/customaudiences
    body: name=aead49645d2-r1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000001"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000001/users
    body: payload=%7B%22data%22%3A+%226000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A6000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A765765163541596%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000001","session_id":"765765163541596","num_received":6000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/customaudiences
    body: name=aead49645d2-r2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000002"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000002/users
    body: payload=%7B%22data%22%3A+%226000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A6000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A1073498860648968%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000002","session_id":"1073498860648968","num_received":6000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000001"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000002"}'
- at: '2026-01-05T14:01:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000001"}'
- at: '2026-01-05T14:01:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000002"}'
- at: '2026-01-05T14:03:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":31.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000001"}'
- at: '2026-01-05T14:03:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000002"}'
- at: '2026-01-05T14:07:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000001"}'
- at: '2026-01-05T14:07:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000002"}'
- at: '2026-01-05T14:15:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000001"}'
- at: '2026-01-05T14:15:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"id":"120250000000000002"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000001?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"id":"120250000000000001"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000002?fields=delivery_status%2Coperation_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"id":"120250000000000002"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adimages
    body: bytes=REDACTED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"images":{"bytes":{"hash":"f62ea89e4f3a3511798707c286aa5f04"}}}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adcreatives
    body: name=aead49645d2-p1-c1&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fsupervisor%22%2C%22message%22%3A%22Lead+a+day+shift.+Full+benefits+from+your+first+week.%22%2C%22name%22%3A%22Warehouse+supervisor+wanted%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000004"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adcreatives
    body: name=aead49645d2-p1-c2&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fjobs%22%2C%22message%22%3A%22Openings+of+every+kind%2C+updated+daily.%22%2C%22name%22%3A%22Find+a+job+near+you%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000005"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/campaigns
    body: name=aead49645d2-p1&status=PAUSED&objective=OUTCOME_TRAFFIC&special_ad_categories=%5B%5D&is_adset_budget_sharing_enabled=false
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000006"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adsets
    body: name=aead49645d2-p1-ad1-r1&status=PAUSED&campaign_id=120250000000000006&lifetime_budget=2500&start_time=1767796320&end_time=1767839520&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000007"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/ads
    body: name=aead49645d2-p1-ad1-r1&status=PAUSED&adset_id=120250000000000007&creative=%7B%22creative_id%22%3A%22120250000000000004%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000008"}'
- at: '2026-01-05T14:31:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adsets
    body: name=aead49645d2-p1-ad2-r1&status=PAUSED&campaign_id=120250000000000006&lifetime_budget=2500&start_time=1767796320&end_time=1767839520&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 400
      message: ''
    headers: {}
    body:
      string: '{"error":{"message":"(#17) The stand-in was told to fail.","type":"OAuthException","code":17,"is_transient":true,"fbtrace_id":"StandIn","error_subcode":2446079,"error_user_title":"Refused","error_user_msg":"The
        stand-in was told to fail."}}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adsets
    body: name=aead49645d2-p1-ad2-r1&status=PAUSED&campaign_id=120250000000000006&lifetime_budget=2500&start_time=1767796320&end_time=1767839520&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000009"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/ads
    body: name=aead49645d2-p1-ad2-r1&status=PAUSED&adset_id=120250000000000009&creative=%7B%22creative_id%22%3A%22120250000000000005%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000010"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adsets
    body: name=aead49645d2-p1-ad1-r2&status=PAUSED&campaign_id=120250000000000006&lifetime_budget=2500&start_time=1767796320&end_time=1767839520&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000002%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000011"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/ads
    body: name=aead49645d2-p1-ad1-r2&status=PAUSED&adset_id=120250000000000011&creative=%7B%22creative_id%22%3A%22120250000000000004%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000012"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/adsets
    body: name=aead49645d2-p1-ad2-r2&status=PAUSED&campaign_id=120250000000000006&lifetime_budget=2500&start_time=1767796320&end_time=1767839520&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000002%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000013"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/act_1010101010/ads
    body: name=aead49645d2-p1-ad2-r2&status=PAUSED&adset_id=120250000000000013&creative=%7B%22creative_id%22%3A%22120250000000000005%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000014"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":31.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":36.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:37:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:37:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":41.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:37:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":43.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:37:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:37:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":46.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:39:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":48.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:39:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:39:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:39:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:39:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:43:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:43:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:43:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"PAUSED","effective_status":"PENDING_REVIEW","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"PAUSED","effective_status":"PAUSED","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:43:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:43:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"PAUSED","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-07T09:32:00-0500","end_time":"2026-01-07T21:32:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","effective_status":"PAUSED","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"PAUSED","effective_status":"PAUSED","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"PAUSED","effective_status":"PAUSED","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"PAUSED","effective_status":"PAUSED","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000006"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000007
    body: start_time=1767626520&end_time=1767669720&status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000009
    body: start_time=1767626520&end_time=1767669720&status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000011
    body: start_time=1767626520&end_time=1767669720&status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000013
    body: start_time=1767626520&end_time=1767669720&status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000008
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000010
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000012
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000014
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","effective_status":"CAMPAIGN_PAUSED","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"ACTIVE","effective_status":"CAMPAIGN_PAUSED","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"ACTIVE","effective_status":"CAMPAIGN_PAUSED","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"ACTIVE","effective_status":"CAMPAIGN_PAUSED","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000006
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":63.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":65.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":66.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:51:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":68.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"202","impressions":"257","spend":"4.30","region":"Florida"},{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"342","impressions":"458","spend":"7.67","region":"North
        Carolina"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"288","impressions":"390","spend":"6.04","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"290","impressions":"382","spend":"5.93","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"370","impressions":"479","spend":"7.77","region":"Florida"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="},"next":"REDACTED"}}'
- at: '2026-01-05T21:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUWQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 400
      message: ''
    headers: {}
    body:
      string: '{"error":{"message":"(#17) The stand-in was told to fail.","type":"OAuthException","code":17,"is_transient":true,"fbtrace_id":"StandIn","error_subcode":2446079,"error_user_title":"Refused","error_user_msg":"The
        stand-in was told to fail."}}'
- at: '2026-01-05T21:27:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUWQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[],"paging":{"cursors":{"before":"GUVQ====","after":"GUVQ===="},"next":"REDACTED"}}'
- at: '2026-01-05T21:27:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUVQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"196","impressions":"258","spend":"4.20","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"241","impressions":"325","spend":"5.61","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"278","impressions":"368","spend":"6.36","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GUVQ====","after":"GEYC2==="}}}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status%2Cissues_info%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","objective":"OUTCOME_TRAFFIC","special_ad_categories":[],"is_adset_budget_sharing_enabled":false,"id":"120250000000000006"}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/adsets?fields=status%2Cissues_info%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"aead49645d2-r2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000011"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000009"},{"status":"ACTIVE","lifetime_budget":"2500","daily_budget":"0","start_time":"2026-01-05T10:22:00-0500","end_time":"2026-01-05T22:22:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"aead49645d2-r1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000007"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/ads?fields=status%2Cissues_info%2Ceffective_status%2Cad_review_feedback%2Cadset_id%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000013","creative":{"id":"120250000000000005"},"id":"120250000000000014"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000011","creative":{"id":"120250000000000004"},"id":"120250000000000012"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000009","creative":{"id":"120250000000000005"},"id":"120250000000000010"},{"status":"ACTIVE","effective_status":"ACTIVE","adset_id":"120250000000000007","creative":{"id":"120250000000000004"},"id":"120250000000000008"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="}}}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000004?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000004"}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000005?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000005"}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"435","impressions":"563","spend":"9.27","region":"Florida"},{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"716","impressions":"922","spend":"15.20","region":"North
        Carolina"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"580","impressions":"757","spend":"12.30","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"559","impressions":"748","spend":"12.17","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"725","impressions":"951","spend":"15.38","region":"Florida"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="},"next":"REDACTED"}}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUWQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[],"paging":{"cursors":{"before":"GUVQ====","after":"GUVQ===="},"next":"REDACTED"}}'
- at: '2026-01-06T03:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUVQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"427","impressions":"562","spend":"9.09","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"537","impressions":"731","spend":"11.90","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"598","impressions":"772","spend":"12.57","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GUVQ====","after":"GEYC2==="}}}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"438","impressions":"571","spend":"9.42","region":"Florida"},{"ad_id":"120250000000000008","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"726","impressions":"943","spend":"15.58","region":"North
        Carolina"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"582","impressions":"765","spend":"12.50","region":"Florida"},{"ad_id":"120250000000000010","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"573","impressions":"765","spend":"12.50","region":"North
        Carolina"},{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"732","impressions":"972","spend":"15.74","region":"Florida"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUWQ===="},"next":"REDACTED"}}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUWQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[],"paging":{"cursors":{"before":"GUVQ====","after":"GUVQ===="},"next":"REDACTED"}}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500&after=GUVQ%3D%3D%3D%3D
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
    body:
      string: '{"data":[{"ad_id":"120250000000000012","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"436","impressions":"571","spend":"9.26","region":"North
        Carolina"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"552","impressions":"750","spend":"12.19","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"610","impressions":"788","spend":"12.81","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GUVQ====","after":"GEYC2==="}}}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:55839/v26.0/120250000000000006
    body: status=PAUSED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/120250000000000006?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000006"}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:55839/v26.0/act_1010101010?fields=account_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"account_status":1,"id":"act_1010101010"}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:55839/v26.0/120250000000000006
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:55839/v26.0/120250000000000004
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:55839/v26.0/120250000000000005
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:55839/v26.0/120250000000000001
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:22:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:55839/v26.0/120250000000000002
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
