### Machine-translated from English.

barrier-policy = أوقفت مؤسستك إجراء التغييرات في Selfdesk.
barrier-domain = لا تسمح لك مؤسستك بتغيير هذا بنفسك.
barrier-masked = لتغيير هذا، أوقف «إخفاء البيانات الشخصية».
barrier-managed-elsewhere = تدير كلمةَ مرورك خدمةُ تسجيل دخول أخرى. غيّرها أو أعد تعيينها هناك.
barrier-cannot-change = لا يمكن تغيير كلمة المرور هذه إلا عن طريق مسؤول.
barrier-device-limit = بلغت الحد الأقصى لطرق التحقق في مؤسستك. أزل واحدة لإضافة أخرى.
barrier-needs-method = أضف طريقة تحقق أولًا.
barrier-code-limit = بلغت الحد الأقصى للرموز في مؤسستك. احذف رمزًا لإنشاء آخر.
barrier-slots-full = كل الخانات مشغولة. احذف عنصرًا لم تعد تستخدمه لإنشاء آخر.
barrier-last-method = لا يمكن إزالة طريقتك الوحيدة. أضف طريقة أخرى أولًا، أو اطلب المساعدة من الدعم الفني.
barrier-essential = لا يمكن إزالة هذا العنصر. غيّره من شاشة «الملف الشخصي»، أو اطلب المساعدة من الدعم الفني.
barrier-one-method-only = تسمح مؤسستك بطريقة واحدة فقط، لذا لا يمكن استبدالها إلا عن طريق الدعم الفني.
barrier-unanswered = اختر أولًا ما كان على الهاتف.
barrier-unreadable = يتعذّر على Selfdesk إدارة هذه العناصر هنا. استخدم صفحة مؤسستك على الويب.

welcome-lead = اطّلع على حساب Oracle الذي تسجّل الدخول به في العمل واعتنِ به.
set-up-lead = أدخل المعلومتين اللتين تلقيتهما من المسؤول.
client-id = معرّف العميل
sign-in-again = تسجيل الدخول مجددًا
identity-confirmed = شكرًا، تم تأكيد هويتك. يمكنك إرسال التغيير الآن.
    .unsure = تم تسجيل دخولك مجددًا. ربما تم التغيير بالفعل، فتحقق قبل إرساله مرة أخرى.
ways-back-in = طرق استعادة الدخول
session-behind-keyring = يحتاج Selfdesk إلى سلسلة المفاتيح لفتح بيانات دخولك المحفوظة.
signed-out = تم تسجيل خروجك من Selfdesk.
    .browser = قد يكون دخولك ما زال مسجّلًا في المتصفح.
    .end-browser = تسجيل الخروج من المتصفح أيضًا

current-password = كلمة المرور الحالية
    .why = مطلوبة لتأكيد هذا التغيير.
show-secret = إظهار { $field }
hide-secret = إخفاء { $field }
caps-lock = مفتاح Caps Lock مفعّل.
show-typed = إظهار كلمات المرور
leave-typed = هل تريد تجاهل ما أدخلته؟
    .stay = متابعة التعديل
    .go = تجاهل
leave-secret = لم تنسخه، وقد لا تتمكن من رؤيته مرة أخرى.
    .stay = رجوع
    .go = إغلاق على أي حال
leave-enrolment = هل تريد إيقاف إضافة هذه الطريقة؟ سيلزمك البدء من جديد.
    .stay = متابعة
    .go = إيقاف
leave-outcome = ما زال Selfdesk ينتظر الرد. إذا أغلقته الآن فلن تعرف هل نجح ذلك.
    .stay = انتظار
    .go = إغلاق على أي حال
try-in-console = المحاولة عبر الويب

nothing-on-record = لا توجد بيانات مسجّلة.
edit-name = تعديل الاسم
edit-email = تعديل عناوين البريد
edit-phone = تعديل أرقام الهاتف
edit-address = تعديل العناوين
edit-language = تعديل اللغة والمنطقة الزمنية
profile-saved = تم حفظ ملفك الشخصي.
account-now-has = المسجَّل في حسابك الآن: { $value }
section-name = الاسم
section-email = البريد الإلكتروني
section-phone = الهاتف
section-address = العناوين
section-work-address = عنوان العمل
section-home-address = عنوان المنزل
section-work = العمل
section-language = اللغة والمنطقة الزمنية
section-custom = بيانات خاصة بمؤسستك
section-posix = POSIX
section-self-registration = التسجيل الذاتي
section-terms-of-use = شروط الاستخدام
section-tags = الوسوم
section-capabilities = الإمكانات
section-credentials = بيانات الاعتماد
section-database = قاعدة البيانات
section-cross-sso = تسجيل الدخول عبر المستأجرين
section-account = الحساب
section-sign-in = تسجيل الدخول
section-password = كلمة المرور
section-two-step = التحقق بخطوتين
section-questions = أسئلة الأمان
section-general = عام
field-honorific-prefix = اللقب
field-given-name = الاسم الأول
field-middle-name = الاسم الأوسط
field-family-name = اسم العائلة
field-honorific-suffix = لاحقة الاسم
field-display-name = الاسم المعروض
field-nickname = الاسم المستعار
field-user-name = اسم المستخدم
field-title = المسمى الوظيفي
field-user-type = النوع
field-organization = المؤسسة
field-division = القطاع
field-department = القسم
field-manager = المدير
field-employee-number = الرقم الوظيفي
field-cost-center = مركز التكلفة
field-primary-email = البريد الأساسي
field-recovery-email = بريد الاسترداد
    .emptied = لن تتمكن من إعادة تعيين كلمة مرور منسية عبر هذا العنوان.
field-mobile-phone = الهاتف المحمول
field-work-phone = هاتف العمل
field-home-phone = هاتف المنزل
field-street = الشارع
field-locality = المدينة
field-region = الولاية أو المنطقة
field-postal-code = الرمز البريدي
field-country = البلد
field-language = اللغة
field-locale = التنسيق الإقليمي
field-time-zone = المنطقة الزمنية
contact-work = العمل
contact-home = المنزل
contact-mobile = المحمول
contact-recovery = الاسترداد
contact-fax = الفاكس
contact-pager = جهاز النداء
contact-other = غير ذلك
primary = أساسي
verified = مؤكَّد
not-verified = غير مؤكَّد
pending = بانتظار التأكيد
resend-email = إعادة إرسال الرسالة
    .done = تم إرسال رسالة تأكيد إلى { $address }.
cancel-pending = تجاهل التغيير
    .title = هل تريد تجاهل التغيير إلى { $address }؟
    .consequence = سيبقى بريدك { $address }.
    .done = تم تجاهل التغيير.
all-details = كل التفاصيل
    .lead = كل ما تحتفظ به خدمة تسجيل الدخول عنك، عدا البيانات السرية.
    .search = البحث في كل التفاصيل

your-password = كلمة مرورك
label-managed-by = جهة الإدارة
another-service = خدمة تسجيل دخول أخرى
your-directory = دليل مؤسستك
directory-rules = يحدد دليل مؤسستك الشروط وموعد انتهاء الصلاحية. تُفحص كلمة المرور الجديدة عند إرسالها.
directory-may-check = مصدر حسابك دليل قد تكون له شروطه الخاصة وموعد انتهاء صلاحية خاص به.
password-rules = شروط كلمة المرور الجديدة
change-password = تغيير كلمة المرور
    .done = تم تغيير كلمة مرورك. حدّثها في كل مكان حفظتها فيه.
    .check = تحقق الآن
    .was-made = نجح تغيير كلمة المرور السابق. استخدم كلمة المرور التي اخترتها حينها.
    .was-not-made = لم ينجح تغيير كلمة المرور السابق. لا تزال كلمة المرور القديمة سارية.
new-password = كلمة المرور الجديدة
repeat-password = تأكيد كلمة المرور الجديدة
suggest-password = اقتراح كلمة مرور
    .done = احفظ كلمة المرور هذه في مدير كلمات المرور قبل المتابعة.
    .not-copied = لم تنسخ كلمة المرور هذه، ولن يعرضها Selfdesk مرة أخرى. احفظها في مكان ما، ثم أكّد التغيير.
mark-met = مستوفى
mark-unmet = غير مستوفى
mark-later = يُفحص عند الإرسال
rules-unmet =
    { $count ->
        [0] كل الشروط مستوفاة.
        [zero] كل الشروط مستوفاة.
        [one] شرط واحد غير مستوفى.
        [two] شرطان غير مستوفيين.
        [few] { $count } شروط غير مستوفاة.
        [many] { $count } شرطًا غير مستوفى.
       *[other] { $count } شرط غير مستوفى.
    }
rule-min-length =
    { $count ->
        [zero] { $count } حرف على الأقل
        [one] حرف واحد على الأقل
        [two] حرفان على الأقل
        [few] { $count } أحرف على الأقل
        [many] { $count } حرفًا على الأقل
       *[other] { $count } حرف على الأقل
    }
rule-max-length =
    { $count ->
        [zero] { $count } حرف على الأكثر
        [one] حرف واحد على الأكثر
        [two] حرفان على الأكثر
        [few] { $count } أحرف على الأكثر
        [many] { $count } حرفًا على الأكثر
       *[other] { $count } حرف على الأكثر
    }
rule-min-upper =
    { $count ->
        [zero] { $count } حرف لاتيني كبير
        [one] حرف لاتيني كبير
        [two] حرفان لاتينيان كبيران
        [few] { $count } أحرف لاتينية كبيرة
        [many] { $count } حرفًا لاتينيًا كبيرًا
       *[other] { $count } حرف لاتيني كبير
    }
rule-min-lower =
    { $count ->
        [zero] { $count } حرف لاتيني صغير
        [one] حرف لاتيني صغير
        [two] حرفان لاتينيان صغيران
        [few] { $count } أحرف لاتينية صغيرة
        [many] { $count } حرفًا لاتينيًا صغيرًا
       *[other] { $count } حرف لاتيني صغير
    }
rule-min-letters =
    { $count ->
        [zero] { $count } حرف أبجدي
        [one] حرف أبجدي
        [two] حرفان أبجديان
        [few] { $count } أحرف أبجدية
        [many] { $count } حرفًا أبجديًا
       *[other] { $count } حرف أبجدي
    }
rule-min-digits =
    { $count ->
        [zero] { $count } رقم
        [one] رقم واحد
        [two] رقمان
        [few] { $count } أرقام
        [many] { $count } رقمًا
       *[other] { $count } رقم
    }
rule-min-letters-or-digits =
    { $count ->
        [zero] { $count } حرف أو رقم
        [one] حرف أو رقم
        [two] اثنان من الأحرف أو الأرقام
        [few] { $count } أحرف أو أرقام
        [many] { $count } حرفًا أو رقمًا
       *[other] { $count } حرف أو رقم
    }
rule-min-symbols =
    { $count ->
        [zero] { $count } رمز خاص
        [one] رمز خاص
        [two] رمزان خاصان
        [few] { $count } رموز خاصة
        [many] { $count } رمزًا خاصًا
       *[other] { $count } رمز خاص
    }
rule-max-symbols =
    { $count ->
        [zero] بلا رموز خاصة
        [one] رمز خاص واحد على الأكثر
        [two] رمزان خاصان على الأكثر
        [few] { $count } رموز خاصة على الأكثر
        [many] { $count } رمزًا خاصًا على الأكثر
       *[other] { $count } رمز خاص على الأكثر
    }
rule-min-unique =
    { $count ->
        [zero] { $count } حرف مختلف على الأقل
        [one] حرف واحد على الأقل
        [two] حرفان مختلفان على الأقل
        [few] { $count } أحرف مختلفة على الأقل
        [many] { $count } حرفًا مختلفًا على الأقل
       *[other] { $count } حرف مختلف على الأقل
    }
rule-max-repeated =
    { $count ->
        [zero] لا يتكرر أي حرف أكثر من { $count } مرة متتالية
        [one] لا يتكرر أي حرف مرتين متتاليتين
        [two] لا يتكرر أي حرف أكثر من مرتين متتاليتين
        [few] لا يتكرر أي حرف أكثر من { $count } مرات متتالية
        [many] لا يتكرر أي حرف أكثر من { $count } مرة متتالية
       *[other] لا يتكرر أي حرف أكثر من { $count } مرة متتالية
    }
rule-starts-with-letter = تبدأ بحرف أبجدي
rule-no-first-name = لا تتضمن اسمك الأول
rule-no-last-name = لا تتضمن اسم عائلتك
rule-no-user-name = لا تتضمن اسم المستخدم
rule-required-characters = تتضمن كلًا من { $items }
rule-allowed-characters = تقتصر على { $items }
rule-banned-characters = لا تتضمن أيًا من { $items }
rule-banned-words = تخلو من { $items }
rule-no-personal-details = لا تتضمن بياناتك الشخصية
rule-no-dictionary-words = لا تتضمن كلمات شائعة
rule-different-characters =
    { $count ->
        [zero] { $count } حرف غير وارد في كلمة مرورك القديمة
        [one] حرف غير وارد في كلمة مرورك القديمة
        [two] حرفان غير واردين في كلمة مرورك القديمة
        [few] { $count } أحرف غير واردة في كلمة مرورك القديمة
        [many] { $count } حرفًا غير وارد في كلمة مرورك القديمة
       *[other] { $count } حرف غير وارد في كلمة مرورك القديمة
    }
rule-history =
    { $count ->
        [zero] تختلف عن آخر { $count } كلمة مرور
        [one] تختلف عن آخر كلمة مرور
        [two] تختلف عن آخر كلمتي مرور
        [few] تختلف عن آخر { $count } كلمات مرور
        [many] تختلف عن آخر { $count } كلمة مرور
       *[other] تختلف عن آخر { $count } كلمة مرور
    }
rule-min-age =
    { $count ->
        [zero] تغيير واحد على الأكثر كل { $count } يوم
        [one] تغيير واحد على الأكثر في اليوم
        [two] تغيير واحد على الأكثر كل يومين
        [few] تغيير واحد على الأكثر كل { $count } أيام
        [many] تغيير واحد على الأكثر كل { $count } يومًا
       *[other] تغيير واحد على الأكثر كل { $count } يوم
    }
refused-broken-rules = رُفضت كلمة المرور لأنها لا تستوفي هذه الشروط:
refused-unchecked-rules = رُفضت كلمة المرور. إنها تستوفي كل شرط يستطيع Selfdesk فحصه، فالسبب على الأرجح من بين هذه:
refused-used-before = سبق أن استخدمت كلمة المرور هذه. اختر واحدة جديدة.
refused-password-is-new = هذه ليست كلمة مرورك الحالية. لقد تغيّرت منذ طلبك الذي لم يصل ردّه، فالأرجح أن التي أرسلتها حينها هي السارية. المحاولات الخاطئة قد تقفل حسابك.
refused-now-locked = لم تُقبل كلمة المرور، وحسابك مقفل. لا تحاول مجددًا: تشرح النظرة العامة كيف تستعيد الدخول.
refused-changed-recently = تغيّرت كلمة مرورك منذ وقت قريب، فلا يمكن تغييرها الآن.
    .until = يمكنك تغييرها في { $when }. إن كان الأمر عاجلًا فاسأل الدعم الفني.
    .later = أعد المحاولة غدًا. إن كان الأمر عاجلًا فاسأل الدعم الفني.
refused-directory-rules = رفض دليل مؤسستك كلمة المرور وفق شروطه الخاصة. جرّب واحدة أطول لم تستخدمها، أو اسأل الدعم الفني عن الشروط.

two-step-lead = تحقق إضافي عند تسجيل الدخول، كي لا تكفي كلمة مرورك وحدها.
methods = طرق التحقق لديك
    .empty = ليست لديك طرق تحقق بعد.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = إضافة طريقة
    .title = إضافة طريقة تحقق
    .done = تمت إضافة الطريقة.
method-totp = تطبيق مصادقة
    .about = رموز من أي تطبيق مصادقة
    .confirm = امسح هذا الرمز ضوئيًا بتطبيق المصادقة، ثم أدخل الرمز الذي يعرضه التطبيق.
method-push = Oracle Mobile Authenticator
    .about = الموافقة على تسجيل الدخول بلمسة
    .confirm = في تطبيق Oracle Mobile Authenticator على هاتفك، أضف حسابًا وامسح هذا الرمز ضوئيًا.
method-sms = رسالة نصية
    .about = رموز تُرسل إلى هاتفك
    .enter = أدخل رقم الهاتف المحمول الذي ستصله الرموز.
    .confirm = أدخل الرمز المرسَل إلى { $to }.
method-phone-call = مكالمة هاتفية
    .about = رموز تُقرأ عليك في مكالمة
    .enter = أدخل الرقم الذي تريد تلقي المكالمة عليه.
    .confirm = أدخل الرمز الذي تسمعه في المكالمة الواردة إلى { $to }.
method-email = البريد الإلكتروني
    .about = رموز تُرسل إلى بريدك الأساسي
    .confirm = أدخل الرمز المرسَل إلى { $to }.
method-passkey = مفتاح مرور أو مفتاح أمان
    .about = يفتح صفحة مؤسستك على الويب
recovery-phone = هاتف الاسترداد
    .about = لإعادة تعيين كلمة المرور إذا نسيتها
    .enter = أدخل رقم الهاتف المحمول الذي تريد أن يصلك عليه رمز إذا نسيت كلمة مرورك.
    .done = تمت إضافة هاتف الاسترداد.
for-recovery = للاسترداد
your-address = بريدك الأساسي
country-code = رمز البلد
phone-number = رقم الهاتف
send-code = إرسال الرمز
resend-code = إعادة إرسال الرمز
    .done = تم إرسال رمز جديد.
    .unsure = لا يعرف Selfdesk هل أُرسل رمز إلى { $to }. إذا لم يصلك، فأعد إرساله.
code = الرمز
verify = تحقق
qr-code = رمز QR لمسحه ضوئيًا بهاتفك
setup-key = يتعذّر مسحه؟ أدخل هذا المفتاح:
    .copy = نسخ المفتاح
setup-key-settings = عند إدخال المفتاح، اضبط التطبيق على الخوارزمية { $algorithm }، وعدد الأرقام { $digits }، والمدة بالثواني { $seconds }.
waiting-for-phone = بانتظار هاتفك…
keep-waiting = مواصلة الانتظار
make-preferred = تعيين كمفضّلة
    .meaning = ستُجرَّب طريقة «{ $name }» أولًا عند تسجيل الدخول.
    .done = أصبحت «{ $name }» طريقتك المفضّلة.
rename = إعادة تسمية
    .title = إعادة تسمية «{ $name }»
    .done = تمت إعادة تسمية الطريقة.
remove-method =
    .title = هل تريد إزالة «{ $name }»؟
    .consequence = لن تتمكن بعد الآن من استخدام هذه الطريقة للتحقق عند تسجيل الدخول.
    .done = تمت إزالة «{ $name }».
last-method = ليست لديك طريقة غير «{ $name }»
    .why = من دونها لن تتمكن من التحقق عند تسجيل الدخول. أضف طريقة أخرى، ثم أزل هذه.
bypass-codes = رموز التجاوز
    .lead = يتيح لك رمز التجاوز تسجيل الدخول دون هاتفك. يعمل كل رمز مرة واحدة.
    .empty = ليست لديك رموز تجاوز.
unused-count =
    { $count ->
        [zero] لا رموز متبقية
        [one] رمز واحد متبقٍ
        [two] رمزان متبقيان
        [few] { $count } رموز متبقية
        [many] { $count } رمزًا متبقيًا
       *[other] { $count } رمز متبقٍ
    }
used = مستخدَم أو منتهي الصلاحية
code-number = رمز التجاوز { $number }
made-on = أُنشئ في { $when }
new-code = رمز جديد
    .title = هل تريد إنشاء رمز تجاوز؟
    .why = يمكن لأي شخص لديه كلمة مرورك وهذا الرمز معًا تسجيل الدخول باسمك مرة واحدة.
    .action = إنشاء الرمز
    .made = رمز التجاوز الجديد
    .keep = احتفظ به في مكان آمن بعيدًا عن هاتفك. لا تُملِه على أي شخص أبدًا.
delete-code = هل تريد حذف «{ $name }»؟
    .label = حذف { $name }
    .consequence = سيتوقف عن العمل فورًا.
    .done = تم حذف رمز التجاوز.
trusted-browsers = المتصفحات الموثوقة
    .lead = يمكنك تسجيل الدخول من هذه المتصفحات دون التحقق بخطوتين.
    .empty = لا توجد متصفحات موثوقة.
keeps-signed-in = يبقى الدخول مسجّلًا
trust-ends = تنتهي الثقة { $when }
revoke = سحب الثقة
    .label = سحب الثقة من { $name }
    .title = هل تريد سحب الثقة من «{ $name }»؟
    .consequence = سيُطلب منك التحقق بخطوتين عند تسجيل دخولك التالي هناك.
    .done = تم سحب الثقة.
revoke-all = سحب الثقة من الكل
    .title =
        { $count ->
            [zero] هل تريد سحب الثقة من كل المتصفحات؟
            [one] هل تريد سحب الثقة من المتصفح؟
            [two] هل تريد سحب الثقة من كلا المتصفحين؟
            [few] هل تريد سحب الثقة من الكل ({ $count } متصفحات)؟
            [many] هل تريد سحب الثقة من الكل ({ $count } متصفحًا)؟
           *[other] هل تريد سحب الثقة من الكل ({ $count } متصفح)؟
        }

questions-lead = تساعد على إثبات هويتك إذا نسيت كلمة مرورك.
questions-not-for-recovery = لا تستخدم مؤسستك أسئلة الأمان لإعادة تعيين كلمات المرور.
your-questions = أسئلتك
    .lead = لا تُعرض الإجابات أبدًا، ولا حتى لك.
    .empty = ليست لديك أسئلة أمان بعد.
question-number = السؤال { $number }
hint-is = التلميح: { $hint }
no-hint = بلا تلميح
change-questions = تغيير الأسئلة
set-questions = تعيين الأسئلة
    .rules =
        { $length ->
            [zero] اكتب إجابة مختلفة لكل سؤال.
            [one] اكتب إجابة مختلفة لكل سؤال.
            [two] اكتب لكل سؤال إجابة مختلفة لا تقل عن حرفين.
            [few] اكتب لكل سؤال إجابة مختلفة لا تقل عن { $length } أحرف.
            [many] اكتب لكل سؤال إجابة مختلفة لا تقل عن { $length } حرفًا.
           *[other] اكتب لكل سؤال إجابة مختلفة لا تقل عن { $length } حرف.
        }
    .done = تم حفظ أسئلة الأمان.
    .must-be-seen = تظهر إجاباتك أثناء الكتابة لتتحقق منها. أوقف مشاركة شاشتك أولًا.
    .unsure = لا يمكن عرض الإجابات المحفوظة. احفظ مجددًا لتتأكد من الإجابات السارية.
choose-question = اختر سؤالًا
answer = الإجابة
hint-optional = التلميح (اختياري)
questions-as-factor = استخدام هذه الأسئلة للتحقق بخطوتين أيضًا
    .failed = تم حفظ أسئلتك، لكن تعذّر تفعيلها للتحقق بخطوتين.

access-lead = التطبيقات والمجموعات والأدوار التي يتيحها لك حسابك.
access-search = البحث في التطبيقات والمجموعات والأدوار
match-count =
    { $count ->
        [0] لا توجد نتائج مطابقة.
        [zero] لا توجد نتائج مطابقة.
        [one] نتيجة واحدة
        [two] نتيجتان
        [few] { $count } نتائج
        [many] { $count } نتيجة
       *[other] { $count } نتيجة
    }
apps = التطبيقات
open = فتح
    .label = فتح { $name }
favourite = المفضّلة: { $name }
indirect = عبر مجموعة أخرى
app-roles = أدوار التطبيقات
administrator = مسؤول
app-accounts = الحسابات في التطبيقات
requests = طلباتك
request-status-created = قيد الانتظار
request-status-in-progress = قيد المراجعة
request-status-approved = مقبول
request-status-complete = تم المنح
request-status-rejected = مرفوض
request-status-canceled = ملغى
request-status-expired = منتهي الصلاحية
request-status-failed = فشل
request-group = طلب الانضمام لمجموعة
    .search = البحث في المجموعات
    .empty = لا توجد مجموعات يمكنك طلب الانضمام إليها.
    .why = لماذا تحتاج إلى { $name }؟
    .action = إرسال الطلب
    .done = تم إرسال طلبك.
request-app = طلب تطبيق
    .search = البحث في التطبيقات
    .empty = لا توجد تطبيقات يمكنك طلبها.
withdraw = سحب الطلب
    .label = سحب طلب { $name }
    .title = هل تريد سحب طلبك بشأن «{ $name }»؟
    .consequence = سيُلغى الطلب. يمكنك تقديمه مجددًا لاحقًا.
    .done = تم سحب طلبك.
approvals = بانتظار موافقتك
    .asked = وقت الطلب: { $when }
    .expires = انتهاء الصلاحية: { $when }
    .who = لا تخبر خدمة تسجيل الدخول Selfdesk بمن قدّم الطلب. إذا لم تكن متأكدًا، فراجع صفحة مؤسستك على الويب أولًا.
    .comment = تعليق (اختياري)
decision-approve = موافقة
    .label = الموافقة على طلب { $name }
    .title = هل تريد الموافقة على طلب «{ $name }»؟
    .done = تمت الموافقة على الطلب.
decision-reject = رفض
    .label = رفض طلب { $name }
    .title = هل تريد رفض طلب «{ $name }»؟
    .done = تم رفض الطلب.
consents = تطبيقات يمكنها التصرف نيابةً عنك
    .given = وقت السماح: { $when }
    .unnamed = تطبيق بلا اسم
revoke-consent = إلغاء الإذن
    .label = إلغاء الإذن الممنوح لـ { $name }
    .title = هل تريد منع «{ $name }» من التصرف نيابةً عنك؟
    .consequence = سيتعيّن على التطبيق طلب إذنك مجددًا. وإذا كان التطبيق هو Selfdesk، فقد تحتاج إلى تسجيل الدخول مجددًا.
    .done = تم سحب إذن التطبيق.
external-accounts = الحسابات المرتبطة
external-social = حساب تواصل اجتماعي
    .unlinked = لن تتمكن بعد الآن من تسجيل الدخول به.
external-support = My Oracle Support
    .unlinked = لن تتمكن من فتح طلبات دعم من وحدة تحكم Oracle Cloud حتى تربطه مجددًا.
unlink = إلغاء الربط
    .label = إلغاء ربط { $name }
    .title = هل تريد إلغاء ربط «{ $name }»؟
    .only-way-in = قد تكون هذه وسيلتك الوحيدة لتسجيل الدخول. تأكد أولًا من أن لديك كلمة مرور، وإلا فقد يتعذّر عليك الدخول.
    .done = تم إلغاء ربط الحساب.

walkthroughs = الأدلة الإرشادية
    .lead = مساعدة خطوة بخطوة، بمفردك أو مع الدعم الفني عبر الهاتف.
walkthrough-close = إغلاق الدليل
step-of = الخطوة { $number } من { $total }
steps-finished = لا خطوات متبقية
next-step = التالي
skip-step = تخطٍّ
skipped = تم التخطي
show-me = أرني المكان
step-forgot-password = نسيت كلمة مروري
step-refused = غير ممكن هنا
step-unreachable = يتعذّر على Selfdesk الاتصال بحسابك الآن، لذا لا يمكنه فحص أي شيء. حاول مجددًا بعد قليل.
unclaimed = هل أنت من فعل ذلك؟
    .recent = أُجريت هذه التغييرات من مكان آخر. إذا لم تعرف أحدها، فقد يتمكن شخص آخر من الدخول.
    .mine = نعم، متابعة
    .not-mine = لا، تأمين حسابي
back-to-step = الرجوع إلى الخطوة { $number }
ending-confirmed = اكتمل كل شيء
ending-unfinished = لم يكتمل بعد
ending-not-checked = تعذّر على Selfdesk فحص كل شيء
ending-still-there = ما بقي في حسابك: { $things }.
ending-checked = ما فحصه Selfdesk:
ending-if-stuck = إذا احتجت إلى مساعدة، فأرسل تقريرًا إلى الدعم الفني ليروا ما تراه.
ending-hand-over = يمكن للدعم الفني إكمال الباقي
    .next = أرسل إليهم تقريرًا ليروا ما تراه.
choose-things = اختيار
change-answer = تغيير الإجابة
ask-lost-phone = ماذا كان على الهاتف المفقود؟
    .how = الإجابات المرجَّحة محددة. لا تلغِ إلا تحديد ما أنت متأكد من أنه لم يكن عليه. إذا حددت متصفحًا بالخطأ، فسيطلب التحقق بخطوتين مجددًا فحسب. لن يُزال أي شيء الآن.
ask-old-phone = ماذا يوجد على الهاتف القديم؟
    .how = حدّد ما يجب أن يتوقف عن العمل. اترك الرقم دون تحديد إذا كنت ستحتفظ به على هاتفك الجديد. لن يُزال أي شيء الآن.
clear-phone = إزالتها
    .title = هل تريد إزالة هذه العناصر من حسابك؟
    .consequence = لن يتمكن أحد من استخدامها للتحقق عند تسجيل الدخول أو لإعادة تعيين كلمة مرورك.
review-ways = مراجعة
    .title = كل وسائل الدخول إلى حسابك
    .how = يظهر الأحدث أولًا إذا كان التاريخ معروفًا. كلمة المرور الجديدة لا توقف أيًا منها. أزل ما لا تعرفه، أو ما قد يكون غيرك اطّلع عليه. كل ما يستخدمه سيتوقف عن العمل فورًا.
    .remove = إزالة ({ $count })
    .undecided = لم يُحسم بعد: { $count }
    .keep-rest = إبقاء الباقي
keep = إبقاء
thing =
    .resets = يتيح إعادة تعيين كلمة مرورك
    .pending = بانتظار التأكيد
    .since = تمت الإضافة { $when }
    .removed = تمت الإزالة
    .still-there = لا يزال موجودًا
things-masked = أوقف «إخفاء البيانات الشخصية» لرؤية أسمائها.
things-unlisted = هذه القائمة غير مكتملة. تعذّر على Selfdesk قراءة: { $kinds }.
way-password = كلمة المرور
way-method = طريقة تحقق
way-recovery-phone = هاتف الاسترداد
way-recovery-address = بريد الاسترداد
way-primary-address = البريد الأساسي
way-questions = أسئلة الأمان
way-bypass-code = رمز تجاوز
way-trusted-browser = متصفح موثوق
way-credential = بيانات اعتماد سحابية
one-api-key = مفتاح API
one-auth-token = رمز مصادقة
one-smtp = بيانات اعتماد SMTP
one-secret-key = مفتاح S3 سري
one-database-password = كلمة مرور قاعدة بيانات
one-oauth-client = بيانات اعتماد عميل OAuth 2.0
recovery = هل نسيت كلمة مرورك؟
    .about = أعد تعيينها من صفحة تسجيل الدخول لمؤسستك.
helpdesk = الدعم الفني
    .about = يمكنهم رفع القفل عن حسابك. لا يحتاجون إلى كلمة مرورك أبدًا.
    .unknown = اتصل بالدعم الفني في مؤسستك. لا يحتاجون إلى كلمة مرورك أبدًا.
    .site = موقع الدعم الفني
doctor = تشخيص الاتصال
    .lead = يختبر الاتصال من هذا الكمبيوتر إلى حسابك خطوة بخطوة، ولا يغيّر شيئًا.
    .run = بدء الفحص
    .result =
        { $count ->
            [0] لم يفشل أي فحص.
            [zero] لم يفشل أي فحص.
            [one] فشل فحص واحد.
            [two] فشل فحصان.
            [few] فشلت { $count } فحوص.
            [many] فشل { $count } فحصًا.
           *[other] فشل { $count } فحص.
        }
evidence = حفظ بيانات التشخيص…
    .about = للمسؤولين: ملف يوضح كيف تستجيب خدمة تسجيل الدخول. لا يحتوي على أي اسم أو عنوان أو معرّف.
licences = التراخيص
    .in-packages = تعرض النسخة المثبَّتة من Selfdesk تراخيص مكتباتها هنا أيضًا.

preferences = التفضيلات
language-automatic = تلقائي
preference-notifications = الإشعارات
    .about = عند قرب انتهاء كلمة المرور، أو قفل الحساب، أو إجراء تغيير من مكان آخر.
preference-tray = أيقونة شريط النظام
    .about = مواصلة مراقبة حسابك بعد إغلاق النافذة.
preference-start-at-login = التشغيل عند الدخول إلى الكمبيوتر
    .about = مراقبة حسابك في الخلفية دون فتح النافذة.
accounts = الحسابات
    .lead = إذا كان لديك حساب في نطاق آخر، فيمكنك إضافته والتبديل بين الحسابين.
account-open = مفتوح الآن
switch-account = تبديل
add-account = إضافة حساب
    .name-hint = اسم لا يراه غيرك، مثل «اختبار».
edit-account = تعديل الحساب
    .consequence = يؤدي تغيير هذه البيانات إلى تسجيل خروجك من هذا الحساب.
remove-account = إزالة { $name }
    .title = هل تريد إزالة «{ $name }» من Selfdesk؟
    .consequence = سيتم تسجيل خروجك منه على هذا الكمبيوتر، ويبقى الحساب نفسه كما هو.
    .done = تمت إزالة الحساب من Selfdesk.
configuration = التكوين
    .lead = الإعدادات السارية ومصدر كل منها.
    .all = إظهار القيم الافتراضية
    .fewer = إخفاء القيم الافتراضية
origin-policy = تديره المؤسسة
origin-flag = سطر الأوامر
origin-environment = متغيرات البيئة
origin-user-file = إعداداتك
origin-default = افتراضي
settings-warnings = تعذّر استخدام بعض الإعدادات

demo = عرض تجريبي
demo-try = بدء العرض التجريبي
demo-leave = إنهاء العرض
demo-persona = حساب تجريبي
persona-healthy = سليم
persona-locked = مقفل
persona-admin-locked = قفله مسؤول
persona-expiring = كلمة المرور تنتهي قريبًا
persona-new-starter = موظف جديد
persona-federated = يدخل عبر خدمة أخرى
persona-crowded = مجموعات كثيرة جدًا
persona-directory = مستخدم Active Directory
persona-no-way-back = لا سبيل لاستعادة الدخول
persona-developer = مطوّر
sample-inbox = الهاتف والبريد التجريبيان
    .lead = ما كان سيُرسل إلى هذا الحساب التجريبي.
    .empty = لا توجد رسائل.
sample-password = كلمة المرور التجريبية
sample-authenticator = تطبيق المصادقة على { $device }
sample-new-authenticator = يعرض الهاتف التجريبي
sample-sms = رسالة نصية إلى { $to }
sample-phone-call = مكالمة هاتفية إلى { $to }
sample-email = رسالة إلكترونية إلى { $to }
sample-link = رسالة تأكيد إلى { $to }
    .act = فتح الرابط
sample-push = طلب على { $to }
    .act = موافقة
