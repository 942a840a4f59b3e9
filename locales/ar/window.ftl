### Machine-translated from English.

cancel = إلغاء
close = إغلاق
continue = متابعة
create = إنشاء
copy = نسخ
copy-named = نسخ: { $name }
copied = تم النسخ
copy-failed = تعذّر النسخ
delete = حذف
dismiss = تجاهل
done = تم
edit = تعديل
hide = إخفاء
show = إظهار
reveal = كشف
remove = إزالة
save = حفظ
saved = تم الحفظ.
save-to-file = حفظ في ملف
try-again = إعادة المحاولة
undo = تراجع
name = الاسم
none = لا يوجد
not-set = غير معيَّن
loading = جارٍ التحميل…
no-matches = لا توجد نتائج مطابقة.
not-read = تعذّرت قراءة هذه البيانات.
partly-read = تعذّرت قراءة بعض التفاصيل.
show-more = عرض المزيد
shown-of = { $shown } من { $total }
last-used = آخر استخدام { $when }
options-for = خيارات { $name }

navigation = الشاشات
screen-overview = نظرة عامة
screen-profile = الملف الشخصي
screen-password = كلمة المرور
screen-two-step = التحقق بخطوتين
screen-questions = أسئلة الأمان
screen-access = الصلاحيات
screen-credentials = بيانات الاعتماد السحابية
screen-help = المساعدة
screen-settings = الإعدادات
about = حول
    .title = حول Selfdesk
    .version = الإصدار { $version }
    .licence = تطبيق Selfdesk مفتوح المصدر، بموجب ترخيص MIT أو Apache 2.0.
    .independent = وهو ليس من صنع Oracle ولا معتمدًا منها.
refresh = تحديث
just-now = قبل لحظات
updated = آخر تحديث { $when }
last-seen = آخر اطّلاع { $when }
shown-as-last-seen = هذا حسابك كما كان عند آخر اطّلاع في { $when }. لا يمكنك إجراء تغييرات حتى يتصل به Selfdesk مجددًا.
mask = إخفاء البيانات الشخصية
    .why = لمشاركة الشاشة: يخفي بيانات الاتصال والأسماء والتلميحات والمفاتيح في كل الشاشات.
unmask = إيقاف الإخفاء
hidden-while-masked = لا يظهر هذا أثناء إخفاء البيانات الشخصية.
memory-only = يتعذّر على Selfdesk تذكّر تسجيل الدخول هذا.
view-lost = توقف Selfdesk عن تحديث هذه النافذة.
    .next = ما زال يحاول. إذا بقيت هذه الرسالة، فأغلق Selfdesk وافتحه مجددًا.
file-open = أنت تطّلع على { $name }
    .report = هذا تقرير دعم بتاريخ { $when }. لا يمكن تغيير أي شيء هنا.
    .reply = هذه نسخة محفوظة من حساب. ما لم يرد في الملف يظهر على أنه غير معروف.
file-close = إغلاق الملف
domain-url = عنوان النطاق
sign-in = تسجيل الدخول
    .with-company = استخدم حسابك في { $company }.
cannot-sign-in = يتعذّر تسجيل الدخول؟
browser-wait = أكمل تسجيل الدخول في المتصفح
    .next = إذا لم يُفتح المتصفح، فانسخ الرابط والصقه فيه.
    .refused = إذا عرض المتصفح خطأ، فتحقق من عنوان النطاق ومعرّف العميل في الإعدادات.
copy-sign-in-link = نسخ رابط تسجيل الدخول
stop-waiting = إيقاف الانتظار
    .why = قد تستغرق Oracle بضع دقائق لقبول مفتاح جديد. لن تخسر شيئًا إذا أوقفت الانتظار.
password-may-be-new = قد تكون كلمة مرورك الجديدة سارية بالفعل. جرّبها أولًا عند تسجيل الدخول التالي.
sign-out = تسجيل الخروج
    .title = هل تريد تسجيل خروج { $user }؟
    .consequence = سيزيل Selfdesk نسخته من حسابك من هذا الكمبيوتر. وإذا قُفل حسابك لاحقًا، فلن يتمكن من توضيح السبب لك.
report = تقرير الدعم
    .lead = ملخص لحسابك يُرفق بطلب الدعم الفني. لا يتضمن أبدًا كلمة مرور أو رمزًا.
    .make = إنشاء تقرير
    .open = فتح تقرير…
    .check = انسخ هذا الملخص إلى طلب الدعم، أو احفظه في ملف يتضمن تفاصيل تقنية أكثر. لا يرسله Selfdesk إلى أي أحد.
    .full = تضمين البيانات الشخصية
    .show-file = إظهار محتوى الملف المحفوظ
    .copy = نسخ للدعم الفني
main-account = الحساب الرئيسي

checking = جارٍ فحص حسابك…
verdict-when-last-seen = عند آخر اطّلاع: { $verdict }
locked-out = حسابك مقفل.
    .for-now = حسابك مقفل. سيُرفع القفل { $when }.
    .lapsed = كان حسابك مقفلًا، وكان من المقرر رفع القفل { $when }. حاول تسجيل الدخول.
    .reason = { $reason }.
findings = أمور تستدعي انتباهك
remedy-unlock = استعادة الدخول
remedy-ask-helpdesk = الاتصال بالدعم الفني
remedy-change-password = تغيير كلمة المرور
remedy-review-sign-ins = تأمين الحساب
remedy-add-method = إضافة طريقة
remedy-review-methods = مراجعة الطرق
remedy-set-questions = تعيين الأسئلة
remedy-verify-email = تأكيد البريد
remedy-try-signing-in = محاولة تسجيل الدخول
remedy-add-recovery-phone = إضافة هاتف استرداد
remedy-set-recovery-email = تعيين بريد الاسترداد
remedy-make-bypass-code = إنشاء رمز تجاوز
remedy-review-credentials = مراجعة بيانات الاعتماد
reset-password = إعادة تعيين كلمة المرور
get-back-in = هل يمكنك استعادة الدخول؟
lock-began = وقت القفل
lock-not-sent = لم توضّح خدمة تسجيل الدخول ما إذا كان الحساب مقفلًا.
label-recovery-locked = وقت قفل الاسترداد
label-recovery-lifts = موعد رفع قفل الاسترداد
label-recovery-lift-due = كان موعد رفع قفل الاسترداد
method-count =
    { $count ->
        [0] لا توجد طرق
        [zero] لا توجد طرق
        [one] طريقة واحدة
        [two] طريقتان
        [few] { $count } طرق
        [many] { $count } طريقة
       *[other] { $count } طريقة
    }
no-method-works = لا تعمل أي طريقة
questions-set = معيَّنة
questions-not-set = غير معيَّنة
question-count =
    { $count ->
        [0] لا توجد أسئلة
        [zero] لا توجد أسئلة
        [one] سؤال واحد
        [two] سؤالان
        [few] { $count } أسئلة
        [many] { $count } سؤالًا
       *[other] { $count } سؤال
    }
password-expired = منتهية الصلاحية
password-expiring = تنتهي قريبًا
password-temporary = يجب تغييرها
password-expires = تنتهي { $when }
password-never-expires = لا تنتهي صلاحيتها
password-expiry-unknown = موعد الانتهاء غير معروف
password-was-set = عُيّنت { $when }
recent-sign-ins = عمليات الدخول الأخيرة
label-previous-sign-in = تسجيل الدخول السابق
label-failed-attempts = المحاولات الفاشلة
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } (الحد المسموح به { $limit })
    }
recent-changes = التغييرات الأخيرة
    .empty = لم يرصد Selfdesk أي تغييرات أُجريت من مكان آخر.
noticed = رُصد في { $when }
label-computer = الكمبيوتر

outlook = إذا تعذّر عليك تسجيل الدخول
    .source = حسب آخر اطّلاع
    .known = المؤكَّد
    .likely = المرجَّح
clue-was-locked = كان حسابك مقفلًا في { $time }.
clue-was-deactivated = كان حسابك معطّلًا في { $time }.
clue-was-unlocked = لم يكن حسابك مقفلًا في { $time }.
clue-attempts-had-failed =
    { $limit ->
        [0] عدد المحاولات الفاشلة حتى { $time }: { $count }.
       *[other] عدد المحاولات الفاشلة حتى { $time }: { $count } من أصل { $limit }.
    }
clue-had-to-change-password = كان تغيير كلمة مرورك مطلوبًا في { $time }.
clue-password-was-changed = غيّرت كلمة مرورك في { $time }. سجّل الدخول بالجديدة.
clue-second-steps-had-failed =
    { $limit ->
        [0] عدد محاولات التحقق بخطوتين الفاشلة حتى { $time }: { $count }.
       *[other] عدد محاولات التحقق بخطوتين الفاشلة حتى { $time }: { $count } من أصل { $limit }.
    }
clue-no-method-worked = لم تكن أي من طرق التحقق لديك تعمل في { $time }.
clue-may-be-locked = ربما قُفل حسابك بعد ذلك بسبب محاولات فاشلة أخرى.
clue-lock-has-lifted = يُفترض أن القفل رُفع تلقائيًا { $when }.
clue-password-has-expired = انتهت صلاحية كلمة مرورك { $when }، ما لم تكن قد غيّرتها.
clue-session-ran-out = لم يكن هناك ما يمنع تسجيل الدخول عند آخر اطّلاع على حسابك. الأرجح أن مدة جلستك انتهت فحسب.
clue-cause-unknown = لم يجد Selfdesk سببًا، لكن تعذّر عليه فحص كل شيء. ربما انتهت مدة الجلسة فحسب.
